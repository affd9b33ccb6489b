package edison.app.workbench.drives;

import edison.app.session.drives.Backups;
import edison.app.session.drives.Notice;
import edison.app.workbench.drives.SystemDialogue.Phase;
import edison.panel.machine.Aside;
import edison.panel.machine.MachineListener;
import edison.panel.machine.MachineThread;
import edison.panel.machine.RunState;
import edison.vm.Stop;
import edison.vm.device.Peripherals;
import edison.vm.diskette.Diskette;
import edison.vm.diskette.ImageFile;
import edison.vm.diskette.MountedImage;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * The two drives. Any thread may use them; each change is made between two slices of the machine.
 *
 * <p>A running system has its own copy of each map and catalog, and writes it back after a command.
 * So the window may change a diskette only while no such copy is in use: the machine is stopped,
 * has not touched the drive, asks for diskettes, or is at its prompt. A system that keeps its copy
 * even there is given the command {@code insert}, on the screen, as its user would have to. At any
 * other time the change is refused.
 */
public final class DriveBay {
  public static final List<Integer> DRIVES = List.of(0, 1);

  /** Hears of the drives on the machine's thread. */
  public interface Listener {
    void changed();

    void notice(Notice notice);
  }

  private interface SlotTask {
    void perform(Slot slot) throws IOException;
  }

  private final MachineThread machine;
  private final List<Slot> slots;

  /** That of the present machine, on whose thread it is used. */
  private SystemDialogue dialogue;

  public DriveBay(MachineThread machine, Backups backups, Listener listener) {
    this.machine = machine;
    slots = List.of(new Slot(backups, listener), new Slot(backups, listener));
    dialogue = newDialogue();
    machine.addListener(
        new MachineListener() {
          @Override
          public void published() {
            follow(machine.state() == RunState.WAITING_FOR_KEY);
          }

          @Override
          public void stopped(Stop stop) {
            follow(!(stop instanceof Stop.Failed));
          }
        });
  }

  public Optional<Loaded> loaded(int drive) {
    return slots.get(drive).loaded();
  }

  /** The drive that holds an image, by whatever name. */
  public Optional<Integer> driveOf(Path image) {
    return DRIVES.stream()
        .filter(drive -> loaded(drive).filter(held -> isSame(held.image(), image)).isPresent())
        .findFirst();
  }

  /** Cuts off the present machine, and gives the terminal, printer and drives for the next. */
  public Peripherals connect() {
    return surely(
        aside -> {
          dialogue = newDialogue();
          Peripherals peripherals = new Peripherals(dialogue, machine.printer());
          DRIVES.forEach(drive -> peripherals.drive(drive).insert(slots.get(drive).reconnect()));
          return peripherals;
        });
  }

  /** Whether the machine runs a system that is in the middle of a command, paused or not. */
  public boolean isInCommand() {
    return surely(aside -> aside.state() != RunState.STOPPED && dialogue.phase() == Phase.COMMAND);
  }

  /** Puts an image in a drive, in place of any that is there. */
  public void insert(int drive, Path image) throws IOException {
    Optional<Integer> holder = driveOf(image);
    if (holder.isPresent()) {
      throw new IOException("it is already in drive " + holder.get());
    }
    MountedImage mounted = MountedImage.open(image.toAbsolutePath().normalize());
    try {
      whileReleased(drive, slot -> slot.replace(Optional.of(mounted)));
    } catch (IOException problem) {
      mounted.close();
      throw problem;
    }
  }

  public void eject(int drive) throws IOException {
    whileReleased(drive, slot -> slot.replace(Optional.empty()));
  }

  /** Changes a diskette as it stands at this moment, and saves it; or changes nothing. */
  public void change(int drive, ImageFile.Change change) throws IOException {
    whileReleased(drive, slot -> slot.change(change));
  }

  /** Takes a diskette back to an earlier state, and keeps a copy of the present one. */
  public void restore(int drive, Diskette earlier) throws IOException {
    whileReleased(drive, slot -> slot.restore(earlier));
  }

  public void setWriteProtected(int drive, boolean protect) throws IOException {
    machine.interject(
        aside -> {
          slots.get(drive).setWriteProtected(protect);
          return true;
        });
  }

  /** Cuts off the machine and releases the image in a drive. */
  public void shutDown(int drive) throws IOException {
    machine.interject(
        aside -> {
          Slot slot = slots.get(drive);
          slot.reconnect();
          slot.replace(Optional.empty());
          return true;
        });
  }

  private void whileReleased(int drive, SlotTask task) throws IOException {
    machine.interject(
        aside -> {
          whileReleased(drive, task, aside);
          return true;
        });
  }

  private void whileReleased(int drive, SlotTask task, Aside aside) throws IOException {
    Slot slot = slots.get(drive);
    boolean inUse = slots.stream().anyMatch(each -> each.port().isUsed());
    boolean waits = inUse && waitsBetweenCommands(drive, aside);
    boolean atPrompt = waits && dialogue.phase() == Phase.PROMPT;
    if (atPrompt && dialogue.keepsCatalogs()) {
      duringInsert(slot, task, aside);
    } else if (atPrompt || (waits && dialogue.asksForDiskette(drive))) {
      performTrusted(slot, task);
    } else if (aside.state() == RunState.STOPPED || !slot.port().isUsed()) {
      task.perform(slot);
    } else {
      throw new IOException(
          "the machine is using the diskette in drive %s. Wait for the system's prompt, or stop the machine"
              .formatted(drive));
    }
  }

  /**
   * A system that seems to wait may have keys yet to read, so it is let run before it is judged.
   */
  private boolean waitsBetweenCommands(int drive, Aside aside) {
    return (dialogue.phase() == Phase.PROMPT || dialogue.asksForDiskette(drive)) && aside.settle();
  }

  /** For a system that has no copy of the map and catalog at this moment. */
  private static void performTrusted(Slot slot, SlotTask task) throws IOException {
    slot.finish();
    task.perform(slot);
    slot.port().trust();
  }

  /** Does a task while {@code insert} asks its question, and gives the user's line back. */
  private void duringInsert(Slot slot, SlotTask task, Aside aside) throws IOException {
    String retype = dialogue.line().keysToRetype();
    enter(dialogue.line().keysToErase(), aside);
    // Any command would write the blank catalog, which insert itself would forget.
    dialogue.newlyBlank().ifPresent(blank -> enter("list " + blank + "\r", aside));
    if (dialogue.phase() != Phase.PROMPT
        || !enter("insert\r", aside)
        || dialogue.phase() != Phase.QUESTION) {
      throw new IOException("the system did not take the command insert. Stop the machine first");
    }
    slots.forEach(Slot::finish);
    try {
      task.perform(slot);
    } finally {
      slots.forEach(each -> each.port().trust());
      enter("s" + retype, aside);
    }
  }

  /** Types keys, and tells whether the machine has come back for more. */
  private boolean enter(String keys, Aside aside) {
    dialogue.type(keys);
    boolean waits = aside.settle();
    dialogue.dropKeys();
    return waits;
  }

  private SystemDialogue newDialogue() {
    return new SystemDialogue(
        machine.terminal(), () -> slots.stream().mapToLong(slot -> slot.port().transfers()).sum());
  }

  private void follow(boolean atRest) {
    for (int drive : DRIVES) {
      Slot slot = slots.get(drive);
      if (atRest) {
        slot.finish();
      }
      if (atRest && slot.port().isOutdated() && dialogue.asksForDiskette(drive)) {
        slot.port().trust();
      }
      slot.showWritten();
    }
  }

  /** For a task that cannot fail while the machine's thread lives. */
  private <T> T surely(Aside.Task<T> task) {
    try {
      return machine.interject(task);
    } catch (IOException shutDown) {
      throw new UncheckedIOException(shutDown);
    }
  }

  private static boolean isSame(Path one, Path other) {
    try {
      return Files.isSameFile(one, other);
    } catch (IOException missing) {
      return false;
    }
  }
}
