package edison.panel.machine;

import edison.vm.Stop;

/** Hears from a {@link MachineThread}, on that thread; it must pass the news on and not wait. */
public interface MachineListener {
  /** There is a new snapshot, and perhaps a new screen or printout. */
  default void published() {}

  default void stateChanged(RunState state) {}

  /** The machine stopped by itself. Its last output and its new state are already published. */
  default void stopped(Stop stop) {}
}
