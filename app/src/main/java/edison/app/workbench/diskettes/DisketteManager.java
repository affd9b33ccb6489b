package edison.app.workbench.diskettes;

import edison.app.session.drives.Backups;
import edison.app.session.drives.Notice;
import edison.app.session.drives.UserDiskettes;
import edison.app.workbench.document.TextStore;
import edison.app.workbench.drives.DisketteText;
import edison.app.workbench.drives.DriveBay;
import edison.app.workbench.look.Once;
import edison.app.workbench.look.Pair;
import edison.app.workbench.look.Prompts;
import edison.app.workbench.look.Widgets;
import edison.app.workbench.settings.Settings;
import edison.panel.machine.MachineThread;
import edison.panel.swing.OnEventThread;
import edison.vm.device.Peripherals;
import edison.vm.diskette.FileContent;
import edison.vm.diskette.ImageFile;
import java.nio.file.Path;
import java.util.Optional;
import javax.swing.JComponent;
import javax.swing.JMenu;
import javax.swing.JPanel;
import javax.swing.SwingUtilities;

/**
 * The two drives, with their commands and views. It belongs to the event thread. Making one touches
 * no file and builds no view.
 */
public final class DisketteManager implements AutoCloseable {
  /** What the manager needs of the window around it. It is called on the event thread. */
  public interface Host {
    /** Shows a text in the editor. */
    void open(TextStore text);

    /** Opens a text and runs it. */
    void run(TextStore text);

    /** Runs an object file. */
    void run(String name, FileContent code);

    /** Takes an image if it is not Edison's, and tells whether it did. */
    boolean insertForeign(int drive, Path image);

    /** A diskette has changed, and with it perhaps a text that is open. */
    void changed();

    /** Brings {@link #details} into view. */
    void showDetails();

    /** Passes on news that needs no answer. */
    void tell(String news);
  }

  private final Prompts prompts;
  private final Host host;
  private final DriveBay bay;
  private final Choice choice;
  private final DriveActions drives;
  private final FileActions files;
  private final Transfers transfers;
  private final Once<DisketteCommands> commands = Once.of(this::makeCommands);
  private final Once<JComponent> view = Once.of(this::makeView);
  private final Once<JComponent> details = Once.of(this::makeDetails);

  public DisketteManager(
      MachineThread machine,
      Settings settings,
      UserDiskettes samples,
      Backups backups,
      Prompts prompts,
      Host host) {
    this.prompts = prompts;
    this.host = host;
    Runnable announcement = OnEventThread.coalescing(this::announce);
    bay =
        new DriveBay(
            machine,
            backups,
            new DriveBay.Listener() {
              @Override
              public void changed() {
                announcement.run();
              }

              @Override
              public void notice(Notice notice) {
                SwingUtilities.invokeLater(() -> show(notice));
              }
            });
    choice = new Choice(bay);
    drives = new DriveActions(bay, prompts, host, samples, backups, settings);
    files = new FileActions(bay, choice, prompts, host);
    transfers = new Transfers(bay, choice, prompts, host);
  }

  /** Whether a file's ending is that of a diskette image. */
  public static boolean isImage(Path file) {
    return DriveDrops.isImage(file);
  }

  /** Fills the drives as they were last time; at first, with the system and the examples. */
  public void restore() {
    drives.restore();
  }

  /** Inserts an image: one with a system in drive 0, and any other in drive 1. */
  public void insert(Path image) {
    Optional<Integer> holder = bay.driveOf(image);
    if (holder.isPresent()) {
      choice.chooseDrive(holder.get());
      return;
    }
    new Attempts(prompts)
        .to(
            "insert " + image.getFileName(),
            () -> {
              int drive = ImageFile.read(image).system().isPresent() ? 0 : 1;
              drives.insert(drive, image);
              choice.chooseDrive(drive);
            });
  }

  /** Cuts off the present machine, and gives the peripherals for the next. */
  public Peripherals connect() {
    return bay.connect();
  }

  /** Whether the machine may be stopped: if a system is in a command, the user is asked. */
  public boolean mayStopSystem() {
    return !bay.isInCommand()
        || prompts.confirm(
            "Stop the System",
            "The system is in the middle of a command. Any work not yet saved, such as a text in"
                + " the system's editor, will be lost.",
            "Stop the System");
  }

  /** Whether drive 0 holds a system, if need be after the user's own has been put there. */
  public boolean readyToBoot() {
    return drives.readyToBoot();
  }

  /** The text that has a {@link TextStore#location}, if that is on a diskette. */
  public Optional<TextStore> textAt(String location) {
    return DisketteText.at(bay, location);
  }

  /** Asks the user for a drive and a name. */
  public Optional<TextStore> chooseTextToSave(String suggestedName) {
    return files.chooseTextToSave(suggestedName);
  }

  /** Both drives with their catalogs, one above the other or side by side. */
  public JComponent view() {
    return view.get();
  }

  /** The picture and the sectors of the chosen diskette. */
  public JComponent details() {
    return details.get();
  }

  public JMenu menu() {
    return commands.get().menu();
  }

  /** Releases the images. The machine's thread must still be there. */
  @Override
  public void close() {
    for (int drive : DriveBay.DRIVES) {
      new Attempts(prompts).to("release the diskette in drive " + drive, () -> bay.shutDown(drive));
    }
  }

  private void show(Notice notice) {
    String text = Character.toUpperCase(notice.text().charAt(0)) + notice.text().substring(1) + ".";
    if (notice instanceof Notice.FilesVanished) {
      prompts.inform("Diskettes", text + "\n\nUndo, in the drive's menu, brings it back.");
    } else {
      prompts.error("Diskettes", text);
    }
  }

  private void announce() {
    choice.announce();
    host.changed();
  }

  private DisketteCommands makeCommands() {
    return new DisketteCommands(bay, choice, drives, files, transfers, host);
  }

  private JComponent makeView() {
    JPanel both = new JPanel(new Pair());
    for (int drive : DriveBay.DRIVES) {
      DriveDrops drops = new DriveDrops(drive, bay, choice, transfers, drives);
      both.add(new DriveView(drive, bay, choice, commands.get(), drops).component());
    }
    return Widgets.named("Diskettes", both);
  }

  private JComponent makeDetails() {
    return new DetailsView(choice, commands.get()).component();
  }
}
