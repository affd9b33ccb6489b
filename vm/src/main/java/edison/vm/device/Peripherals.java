package edison.vm.device;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Everything that is plugged into a machine. It belongs to the thread that runs the machine. */
public final class Peripherals {
  public static final int DRIVES = 2;

  private Terminal terminal;
  private final Printer printer;
  private final List<Drive> drives = List.of(new Drive(), new Drive());
  private final Map<Integer, Cartridge> cartridges = new HashMap<>();
  private final CardHopper cards = new CardHopper();
  private LineDiscipline lineDiscipline = LineDiscipline.DIRECT;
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

  public LineDiscipline lineDiscipline() {
    return lineDiscipline;
  }

  /** Only a PDP-11 can have a line that is not {@link LineDiscipline#DIRECT}. */
  public void setLineDiscipline(LineDiscipline discipline) {
    lineDiscipline = discipline;
  }

  /** The paper of both the serial printer and the line printer. */
  public Printer printer() {
    return printer;
  }

  public Drive drive(int number) {
    return drives.get(number);
  }

  /** What an RK05 drive, 0 to 7, holds. */
  public Optional<Cartridge> cartridge(int drive) {
    return Optional.ofNullable(cartridges.get(drive));
  }

  public void insertCartridge(int drive, Cartridge cartridge) {
    cartridges.put(drive, cartridge);
  }

  public void ejectCartridge(int drive) {
    cartridges.remove(drive);
  }

  public CardHopper cards() {
    return cards;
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
