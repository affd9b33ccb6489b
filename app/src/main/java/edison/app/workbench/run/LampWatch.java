package edison.app.workbench.run;

import edison.app.workbench.layout.Layout;
import edison.panel.machine.MachineListener;
import edison.panel.machine.MachineThread;
import edison.panel.machine.RunState;
import edison.panel.machine.Speed;
import edison.vm.device.Peripherals;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import javax.swing.SwingUtilities;

/**
 * Lets a program that lights the panel's lamps be seen. It brings the panel to the front, and since
 * a pattern is a blur when the machine runs flat out, keeps the pace of 1982 while it lasts.
 */
final class LampWatch implements MachineListener {
  private final MachineThread machine;
  private final Stage stage;
  private final Runnable onSpeed;
  private boolean hasSlowed;

  /** The devices whose display register is looked at, until the program has written it. */
  private final AtomicReference<Peripherals> watched = new AtomicReference<>();

  private Optional<Peripherals> present = Optional.empty();

  LampWatch(MachineThread machine, Stage stage, Runnable onSpeed) {
    this.machine = machine;
    this.stage = stage;
    this.onSpeed = onSpeed;
  }

  /** Takes up a machine that has just been started. */
  void watch(Peripherals peripherals) {
    present = Optional.of(peripherals);
    watched.set(peripherals);
  }

  /** Lets go of a machine that has stopped. */
  void release() {
    present = Optional.empty();
    watched.set(null);
    restoreSpeed();
  }

  /**
   * The machine waits for a key, as the system does after a program. Another pattern may follow.
   */
  void rest() {
    if (hasSlowed) {
      present.filter(peripherals -> peripherals.displayRegister() == 0).ifPresent(watched::set);
      restoreSpeed();
    }
  }

  /** Gives the speed back, unless the user has chosen another since. */
  private void restoreSpeed() {
    if (hasSlowed && machine.speed() == Speed.PACE_OF_1982) {
      setSpeed(Speed.FLAT_OUT);
    }
    hasSlowed = false;
  }

  @Override
  public void published() {
    Peripherals peripherals = watched.get();
    if (peripherals != null
        && peripherals.displayRegister() != 0
        && machine.state() == RunState.RUNNING
        && watched.compareAndSet(peripherals, null)) {
      SwingUtilities.invokeLater(
          () -> present.filter(peripherals::equals).ifPresent(same -> show()));
    }
  }

  private void show() {
    stage.showLayout(Layout.MACHINE);
    stage.focusTerminal();
    if (machine.speed() == Speed.FLAT_OUT) {
      hasSlowed = true;
      setSpeed(Speed.PACE_OF_1982);
      stage.tell("The program lights the lamps, so it runs at the pace of 1982");
    }
  }

  private void setSpeed(Speed speed) {
    machine.setSpeed(speed);
    onSpeed.run();
  }
}
