package edison.app.workbench.run;

import edison.app.session.run.Engine;
import edison.app.session.run.Scheduling;
import edison.app.workbench.settings.Setting;
import edison.app.workbench.settings.Settings;
import edison.panel.machine.Processor;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;

/** The processor and the schedule of the next run. They are remembered. */
public final class RunChoices {
  private static final Setting<Processor> PROCESSOR =
      Setting.choice("run.processor", Processor.CORE);
  private static final Setting<Boolean> SEEDED = Setting.flag("run.seeded", false);
  private static final Setting<Long> SEED =
      new Setting<>("run.seed", 1L, Long::valueOf, String::valueOf);

  private final Settings settings;
  private final List<Runnable> listeners = new ArrayList<>();

  public RunChoices(Settings settings) {
    this.settings = settings;
  }

  public void addListener(Runnable listener) {
    listeners.add(listener);
  }

  public Processor processor() {
    return settings.get(PROCESSOR);
  }

  /** Only the core can switch processes at random, so the PDP-11 goes without a seed. */
  public void setProcessor(Processor processor) {
    settings.set(PROCESSOR, processor);
    settings.set(SEEDED, settings.get(SEEDED) && processor == Processor.CORE);
    listeners.forEach(Runnable::run);
  }

  /** The seed of a random schedule; empty for the schedule of 1982. */
  public OptionalLong seed() {
    return settings.get(SEEDED) ? OptionalLong.of(lastSeed()) : OptionalLong.empty();
  }

  /** The seed that is offered when a random schedule is chosen again. */
  public long lastSeed() {
    return settings.get(SEED);
  }

  public void setSeed(OptionalLong seed) {
    settings.set(SEEDED, seed.isPresent());
    if (seed.isPresent()) {
      settings.set(SEED, seed.getAsLong());
      settings.set(PROCESSOR, Processor.CORE);
    }
    listeners.forEach(Runnable::run);
  }

  public Engine engine() {
    return switch (processor()) {
      case CORE -> Engine.CORE;
      case PDP11 -> Engine.PDP11;
    };
  }

  public Scheduling scheduling() {
    return scheduling(seed());
  }

  static Scheduling scheduling(OptionalLong seed) {
    return seed.isPresent() ? new Scheduling.Seeded(seed.getAsLong()) : Scheduling.PLAIN;
  }
}
