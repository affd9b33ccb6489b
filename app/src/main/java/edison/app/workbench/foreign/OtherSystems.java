package edison.app.workbench.foreign;

import edison.app.session.drives.Notice;
import edison.app.session.report.Words;
import edison.app.session.run.ForeignSystem;
import edison.app.session.run.PaperMedia;
import edison.app.workbench.document.Workspace;
import edison.app.workbench.layout.Layout;
import edison.app.workbench.look.Prompts;
import edison.app.workbench.look.TableView;
import edison.app.workbench.run.Job;
import edison.app.workbench.run.Operator;
import edison.app.workbench.run.Runs;
import edison.app.workbench.run.Stage;
import edison.panel.machine.RunState;
import edison.vm.Machine;
import edison.vm.diskette.ForeignImage;
import edison.vm.host.FileProblems;
import edison.vm.pdp11.PaperTape;
import edison.vm.solo.SoloDisk;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import javax.swing.JMenu;
import javax.swing.SwingUtilities;

/**
 * Runs disks and tapes that are not Edison's. Their machine has drives of its own, so Edison's
 * diskettes are out of its reach. It belongs to the event thread.
 */
public final class OtherSystems implements AutoCloseable {
  private static final String TITLE = "Other Systems";
  private static final String NOT_A_DISK =
      "it is Edison's, or has not the size of an RX01, RX02 or RK05 image";
  private static final Pattern TAPE = Pattern.compile("(?i).*\\.(ptap|ptp|lda|bin|bic)");

  /** How a disk is set. */
  record DiskSettings(String name, boolean isKept, boolean isProtected) {}

  private record Running(Job job, ForeignDrives drives) {}

  private interface Task<T> {
    T perform(ForeignDrives drives) throws IOException;
  }

  private final Operator operator;
  private final Runs runs;
  private final Workspace workspace;
  private final Stage stage;
  private final Prompts prompts;
  private Optional<Running> running = Optional.empty();

  public OtherSystems(
      Operator operator, Runs runs, Workspace workspace, Stage stage, Prompts prompts) {
    this.operator = operator;
    this.runs = runs;
    this.workspace = workspace;
    this.stage = stage;
    this.prompts = prompts;
    operator.addListener(
        () -> {
          if (running.isPresent() && !operator.isDoing(running.get().job())) {
            close();
          }
        });
  }

  /** Starts a file if it is another system's disk or, by its ending, a tape; false otherwise. */
  public boolean open(Path file) {
    if (isDisk(file, false)) {
      boot(file);
    } else if (TAPE.matcher(file.toString()).matches()) {
      load(file);
    } else {
      return false;
    }
    return true;
  }

  /** Gives another system's disk to the one that runs, or else boots it; false for other files. */
  public boolean insert(int drive, Path file) {
    boolean isAtWork = running.isPresent() && operator.state() != RunState.STOPPED;
    if (!isDisk(file, isAtWork)) {
      return false;
    } else if (isAtWork) {
      change(drive, file);
    } else {
      boot(file);
    }
    return true;
  }

  /** Whether the machine may be given up: if what it wrote would be lost, the user is asked. */
  public boolean mayStop() {
    return !withDrives("look at the drives", ForeignDrives::hasUnkeptChanges).orElse(false)
        || prompts.confirm(
            TITLE,
            "What the machine has written to its disk will be thrown away. To keep it, choose"
                + " Diskette, Other Systems, Keep Changes.",
            "Throw Away");
  }

  /** A submenu with all that can be done. */
  public JMenu menu() {
    return new OtherSystemsMenu(this, prompts).menu();
  }

  /** Saves the disks whose changes are kept, and releases them all. */
  @Override
  public void close() {
    withDrives(
        "release the disks",
        drives -> {
          drives.ejectAll();
          return true;
        });
    running = Optional.empty();
  }

  boolean isLoaded() {
    return running.isPresent();
  }

  void boot(Path file) {
    if (!isDisk(file, true)) {
      prompts.error(TITLE, "Cannot boot " + file.getFileName() + ": " + NOT_A_DISK + ".");
    } else if (operator.mayPrepare()) {
      ForeignDrives drives = prepare();
      try {
        // Only now has the last machine saved what it wrote to this file.
        ForeignImage image = read(file);
        drives.insert(0, image);
        start(file, ForeignSystem.boot(image.disk(), drives.peripherals(), drives::save), drives);
      } catch (IOException problem) {
        refuse("boot " + file.getFileName(), problem);
      }
    }
  }

  void load(Path file) {
    try {
      PaperTape tape = PaperMedia.readTape(file);
      if (operator.mayPrepare()) {
        ForeignDrives drives = prepare();
        start(
            file,
            ForeignSystem.load(tape, tape.start(), drives.peripherals(), drives::save),
            drives);
      }
    } catch (IOException problem) {
      refuse("load " + file.getFileName(), problem);
    }
  }

  void change(int drive, Path file) {
    boolean losesWork =
        withDrives(
                "look at the drive",
                drives ->
                    drives
                        .image(drive)
                        .filter(image -> image.isWritten() && !image.isKept())
                        .isPresent())
            .orElse(false);
    if (!losesWork
        || prompts.confirm(
            TITLE,
            "What the machine has written to the disk in drive " + drive + " will be thrown away.",
            "Throw Away")) {
      withDrives(
              "insert " + file.getFileName(),
              drives -> {
                drives.insert(drive, read(file));
                return file.getFileName() + " is in drive " + drive;
              })
          .ifPresent(stage::tell);
    }
  }

  void loadCards(Path deck) {
    withDrives(
            "punch " + deck.getFileName(),
            drives -> {
              PaperMedia.loadCards(deck, drives.peripherals().cards());
              return "Cards in the reader: " + drives.peripherals().cards().size();
            })
        .ifPresent(stage::tell);
  }

  Optional<DiskSettings> settings(int drive) {
    return withImage(drive, "look at the drive", image -> {});
  }

  void setKept(int drive, boolean keep) {
    withImage(
        drive,
        "keep the changes",
        image -> {
          image.setKept(keep);
          image.save();
        });
  }

  void setProtected(int drive, boolean protect) {
    withImage(drive, "change the protection", image -> image.disk().setWriteProtected(protect));
  }

  void sendControlC() {
    operator.machine().terminal().sendKeys("\003");
  }

  /** The texts of the disk in drive 0 as they stand now, if it is Solo's. */
  List<SoloText> soloTexts() {
    return withDrives("read Solo's texts", drives -> soloTexts(drives.image(0))).orElse(List.of());
  }

  void showSoloTexts() {
    TableView<SoloText> table =
        new TableView<>(
            "Solo's texts",
            List.of(
                TableView.Column.ofText("Text", 160, SoloText::name),
                TableView.Column.ofText("Lines", 60, text -> "" + text.read().lines().count())));
    table.show(soloTexts());
    table.onActivation(workspace::open);
    stage.showLayout(Layout.WRITE);
    stage.showTab("Solo's Texts", table.component());
  }

  private static List<SoloText> soloTexts(Optional<ForeignImage> image) throws IOException {
    Optional<SoloDisk> disk = image.flatMap(held -> SoloDisk.of(held.disk()));
    List<SoloText> texts = new ArrayList<>();
    for (SoloDisk.Entry entry : disk.map(SoloDisk::entries).orElse(List.of())) {
      if (entry.kind() == SoloDisk.Kind.TEXT && disk.orElseThrow().pages(entry) > 0) {
        texts.add(SoloText.of(image.orElseThrow().path(), disk.orElseThrow(), entry));
      }
    }
    return texts;
  }

  private ForeignDrives prepare() {
    close();
    operator.prepare();
    return new ForeignDrives(operator.machine().newPeripherals(), this::passOn);
  }

  private void start(Path file, Machine machine, ForeignDrives drives) {
    Job job = runs.startOnPdp11(String.valueOf(file.getFileName()), machine, drives.peripherals());
    running = Optional.of(new Running(job, drives));
  }

  /** The user has agreed to whatever is thrown away. */
  private void passOn(Notice notice) {
    if (!(notice instanceof Notice.ThrownAway)) {
      SwingUtilities.invokeLater(
          () -> prompts.error(TITLE, Words.capitalised(notice.text()) + "."));
    }
  }

  private interface Adjustment {
    void apply(ForeignImage image) throws IOException;
  }

  /** Gives the settings that result; none if the drive is empty. */
  private Optional<DiskSettings> withImage(int drive, String what, Adjustment adjustment) {
    Task<Optional<DiskSettings>> task =
        drives -> {
          if (drives.image(drive).isEmpty()) {
            return Optional.empty();
          }
          ForeignImage image = drives.image(drive).orElseThrow();
          adjustment.apply(image);
          String name = String.valueOf(image.path().getFileName());
          return Optional.of(
              new DiskSettings(name, image.isKept(), image.disk().isWriteProtected()));
        };
    return withDrives(what, task).orElse(Optional.empty());
  }

  /** Does a task between two slices; empty if no other system is loaded, or after a refusal. */
  private <T> Optional<T> withDrives(String what, Task<T> task) {
    if (running.isEmpty()) {
      return Optional.empty();
    }
    ForeignDrives drives = running.get().drives();
    try {
      return Optional.of(operator.machine().interject(aside -> task.perform(drives)));
    } catch (IOException problem) {
      refuse(what, problem);
      return Optional.empty();
    }
  }

  private void refuse(String what, IOException problem) {
    prompts.error(TITLE, "Cannot " + what + ": " + FileProblems.cause(problem) + ".");
  }

  private static ForeignImage read(Path file) throws IOException {
    return ForeignImage.read(file.toAbsolutePath().normalize(), true)
        .orElseThrow(() -> new IOException(NOT_A_DISK));
  }

  private static boolean isDisk(Path file, boolean takesBlank) {
    try {
      return ForeignImage.read(file, takesBlank).isPresent();
    } catch (IOException unreadable) {
      // Whoever tries the file next says why.
      return false;
    }
  }
}
