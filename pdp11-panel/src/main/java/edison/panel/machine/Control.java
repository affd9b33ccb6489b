package edison.panel.machine;

/** The console's switches to the right of the switch register, from left to right. */
public enum Control {
  LAMP_TEST,
  LOAD_ADDRESS,
  EXAMINE,
  DEPOSIT,
  CONTINUE,
  /** Stays where it is put: at HALT when engaged, otherwise at ENABLE. */
  HALT,
  /** Stays where it is put: at S BUS CYCLE when engaged, otherwise at S INST. */
  BUS_CYCLE,
  START;

  public boolean springsBack() {
    return this != HALT && this != BUS_CYCLE;
  }
}
