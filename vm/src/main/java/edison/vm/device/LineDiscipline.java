package edison.vm.device;

/** How the console line treats what goes over it. */
public enum LineDiscipline {
  /** A key shows as soon as the host has it, and characters have eight bits: what Edison wants. */
  DIRECT,

  /**
   * Keys are held back until the program waits for one, as a person at the keyboard would, and
   * characters are shown without their parity bit: what other systems want.
   */
  PACED
}
