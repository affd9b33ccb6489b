package edison.vm;

import edison.vm.device.Bus;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/** A machine that runs another one in its own way, and shows that one's store and registers. */
public abstract class MachineDecorator implements Machine {
  private final Machine inner;

  protected MachineDecorator(Machine inner) {
    this.inner = inner;
  }

  /** The machine within all the decorators around it. */
  public static Machine innermost(Machine machine) {
    return machine instanceof MachineDecorator decorator ? innermost(decorator.inner) : machine;
  }

  @Override
  public long steps() {
    return inner.steps();
  }

  @Override
  public long seconds() {
    return inner.seconds();
  }

  @Override
  public long restNanos(long hostNanos) {
    return inner.restNanos(hostNanos);
  }

  @Override
  public long quietSeconds() {
    return inner.quietSeconds();
  }

  @Override
  public Optional<Mapping> mapping() {
    return inner.mapping();
  }

  @Override
  public List<CodePosition> trace() {
    return inner.trace();
  }

  @Override
  public OptionalInt examine(int address) {
    return inner.examine(address);
  }

  @Override
  public boolean deposit(int address, int word) {
    return inner.deposit(address, word);
  }

  @Override
  public List<Register> registers() {
    return inner.registers();
  }

  @Override
  public List<Line> upcoming(int count) {
    return inner.upcoming(count);
  }

  @Override
  public Bus bus() {
    return inner.bus();
  }
}
