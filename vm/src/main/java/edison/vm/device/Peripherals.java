package edison.vm.device;

import java.util.List;

/** Everything that is plugged into a machine. It belongs to the thread that runs the machine. */
public final class Peripherals {
  public static final int DRIVES = 2;

  private Terminal terminal;
  private final Printer printer;
  private final List<Drive> drives = List.of(new Drive(), new Drive());
  private int switches;
  private int displayRegister;

  public Peripherals(Terminal terminal, Printer printer) {
    this.terminal = terminal;
    this.printer = printer;
  }

  public Terminal terminal() {
    return terminal;
  }

  /** Puts another terminal on the line, before a machine is made. */
  public void plug(Terminal replacement) {
    terminal = replacement;
  }

  public Printer printer() {
    return printer;
  }

  public Drive drive(int number) {
    return drives.get(number);
  }

  /** Switches 15 to 0 of the front panel, which a program reads at octal 177570. */
  public int switches() {
    return switches;
  }

  public void setSwitches(int word) {
    switches = word & 0xFFFF;
  }

  /** The word that a program last wrote to octal 177570. */
  public int displayRegister() {
    return displayRegister;
  }

  public void setDisplayRegister(int word) {
    displayRegister = word & 0xFFFF;
  }
}
