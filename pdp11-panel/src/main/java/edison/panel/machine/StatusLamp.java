package edison.panel.machine;

/** The lamps of the console's top row, from left to right. */
public enum StatusLamp {
  PARITY_ERROR,
  ADDRESS_ERROR,
  RUN,
  PAUSE,
  MASTER,
  USER,
  SUPER,
  KERNEL,
  DATA,
  ADDRESSING_16,
  ADDRESSING_18,
  ADDRESSING_22
}
