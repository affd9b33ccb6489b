package edison.vm.core.process;

/** A process model's part in a run whose processes move only when they are told to. */
public record Stepping(Turns turns, StateSaver saver, SimulatedTime time) {}
