package edison.app.workbench.drives;

import edison.panel.machine.Aside;
import edison.panel.machine.MachineListener;
import edison.panel.machine.MachineThread;
import edison.panel.machine.RunState;
import edison.vm.Stop;
import edison.vm.device.Peripherals;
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
 * <p>A running system keeps its own copy of each map and catalog, and writes it back after a
 * command. So the window may change a diskette only while no such copy is in use: the machine is
 * stopped, has not touched the drive, or asks for diskettes. A system at its prompt is made to let
 * go of its copy for the moment; at any other time the change is refused. Should all that be
 * misjudged, the {@link Port} still keeps an old copy off the diskette.
 */
public final class DriveBay {
  public static final List<Integer> DRIVES = List.of(0, 1);

  /** Hears of the drives on the machine's thread. */
  public interface Listener {
    void changed();

    /** Something went wrong that no caller is waiting to hear of. */
    void troubled(String message);
  }

  private interface SlotTask {
    void perform(Slot slot) throws IOException;
  }

  private final MachineThread machine;
  private final List<Slot> slots;

  public DriveBay(MachineThread machine, Listener listener) {
    this.machine = machine;
    slots = List.of(new Slot(listener), new Slot(listener));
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

  /** Puts both drives into a machine that is about to be built, and cuts off the one before. */
  public void connect(Peripherals peripherals) {
    surely(
        aside -> {
          DRIVES.forEach(drive -> peripherals.drive(drive).insert(slots.get(drive).reconnect()));
          return true;
        });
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
    SystemDialogue system = new SystemDialogue(aside);
    boolean inUse = slots.stream().anyMatch(each -> each.port().isUsed());
    if (inUse && system.asksForDiskette(drive)) {
      slot.finish();
      task.perform(slot);
      slot.port().trust();
    } else if (inUse && system.isAtPrompt() && system.release()) {
      slots.forEach(Slot::finish);
      try {
        task.perform(slot);
      } finally {
        slots.forEach(each -> each.port().trust());
        system.resume();
      }
    } else if (aside.state() == RunState.STOPPED || !slot.port().isUsed()) {
      task.perform(slot);
    } else {
      throw new IOException(
          "the machine is using the diskette in drive %s. Wait for the system's prompt, or stop the machine"
              .formatted(drive));
    }
  }

  private void follow(boolean atRest) {
    for (int drive : DRIVES) {
      Slot slot = slots.get(drive);
      if (atRest) {
        slot.finish();
      }
      if (atRest
          && slot.port().isOutdated()
          && surely(aside -> new SystemDialogue(aside).asksForDiskette(drive))) {
        slot.port().trust();
      }
      slot.showWritten();
    }
  }

  /** For a task that cannot fail while the machine's thread lives. */
  private boolean surely(Aside.Task<Boolean> task) {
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
