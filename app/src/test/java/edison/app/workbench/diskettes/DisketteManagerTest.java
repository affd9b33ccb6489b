package edison.app.workbench.diskettes;

import static org.assertj.core.api.Assertions.assertThat;

import edison.app.session.drives.Backups;
import edison.app.session.drives.UserDiskettes;
import edison.app.workbench.EventThread;
import edison.app.workbench.ScriptedPrompts;
import edison.app.workbench.document.TextStore;
import edison.app.workbench.look.Prompts.Reply;
import edison.app.workbench.look.Theme;
import edison.app.workbench.settings.DelayedWrites;
import edison.app.workbench.settings.Settings;
import edison.app.workbench.window.NeedsDisplay;
import edison.panel.machine.MachineThread;
import edison.vm.diskette.Area;
import edison.vm.diskette.CatalogEntry;
import edison.vm.diskette.Diskette;
import edison.vm.diskette.FileContent;
import edison.vm.diskette.FileName;
import edison.vm.diskette.Geometry;
import edison.vm.diskette.ImageFile;
import edison.vm.diskette.ImageFormat;
import java.awt.AWTException;
import java.awt.Component;
import java.awt.Container;
import java.awt.Point;
import java.awt.Robot;
import java.awt.datatransfer.DataFlavor;
import java.awt.datatransfer.Transferable;
import java.awt.event.InputEvent;
import java.awt.geom.Rectangle2D;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.JFrame;
import javax.swing.JMenu;
import javax.swing.JMenuItem;
import javax.swing.JTable;
import javax.swing.JTextArea;
import javax.swing.TransferHandler;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Works the manager through its menu and its tables. Only the last test needs a display. */
class DisketteManagerTest {
  @TempDir private Path folder;
  private final MachineThread machine = new MachineThread();
  private final ScriptedPrompts prompts = new ScriptedPrompts();
  private final DelayedWrites writes = new DelayedWrites((file, problem) -> {});
  private final List<String> asked = new CopyOnWriteArrayList<>();
  private Settings settings;
  private DisketteManager manager;
  private Path work;

  @BeforeEach
  void insertTwoDiskettes() throws IOException {
    Diskette diskette = Diskette.empty();
    diskette.add(FileName.of("letter"), FileContent.ofText("Dear reader\n".repeat(50)));
    diskette.add(FileName.of("program"), FileContent.ofWords((short) 2, (short) -1));
    work = folder.resolve("work.dsk");
    ImageFile.create(work, diskette, ImageFormat.RAW);
    settings = new Settings(folder, writes);
    EventThread.run(
        () -> {
          Theme.LIGHT.install();
          manager = newManager();
          manager.insert(work);
        });
    prompts.files.add(folder.resolve("spare.dsk"));
    pick("Drive 0", "New Diskette…");
  }

  @AfterEach
  void close() {
    EventThread.run(manager::close);
    machine.close();
    writes.close();
  }

  @Test
  void aTextOpensAndCodeRuns() {
    select("letter");
    pick("Open File");
    select("program");
    pick("Run File");
    assertThat(asked).containsExactly("open letter", "run program, 2 words");
  }

  @Test
  void filesAreRenamedProtectedAndDeleted() throws IOException {
    select("letter");
    prompts.texts.addAll(List.of("9 lives", "Note"));
    pick("Rename…");
    assertThat(prompts.said).singleElement().asString().startsWith("Cannot rename letter: ");
    pick("Rename…");
    pick("Protect");
    select("note", "program");
    prompts.replies.addAll(List.of(Reply.YES, Reply.YES));
    pick("Delete…");
    assertThat(prompts.said).last().isEqualTo("Cannot delete 2 files: note is protected.");
    assertThat(listed(1)).containsExactly("note", "program");

    select("program");
    pick("Delete…");

    assertThat(ImageFile.read(work).entries()).singleElement().matches(CatalogEntry::isProtected);
  }

  @Test
  void undoBringsBackDeletedFilesAndIsItselfUndone() {
    pick("Drive 1", "Undo…");
    assertThat(prompts.said).containsExactly("There is no earlier copy of work.dsk.");
    select("letter", "program");
    prompts.replies.addAll(List.of(Reply.YES, Reply.CANCEL, Reply.YES, Reply.YES));
    pick("Delete…");

    pick("Drive 1", "Undo…");
    assertThat(prompts.said).last().asString().contains("brought back: letter, program");
    assertThat(listed(1)).isEmpty();
    pick("Drive 1", "Undo…");
    assertThat(listed(1)).containsExactly("letter", "program");
    pick("Drive 1", "Undo…");
    assertThat(listed(1)).isEmpty();
  }

  @Test
  void aCopyReplacesAFileOnlyIfTheUserAgrees() throws IOException {
    select("letter", "program");
    pick("Copy to the Other Drive");
    manager.textAt(work + " › letter").orElseThrow().write("newer");
    TextStore copy = manager.textAt(folder.resolve("spare.dsk") + " › letter").orElseThrow();
    prompts.replies.addAll(List.of(Reply.CANCEL, Reply.YES));

    select("letter");
    pick("Copy to the Other Drive");
    assertThat(copy.read()).startsWith("Dear reader");
    pick("Copy to the Other Drive");

    assertThat(copy.read()).isEqualTo("newer");
    assertThat(listed(0)).containsExactly("letter", "program");
  }

  @Test
  void anImportAsksBeforeItGoesToDrive0() throws IOException {
    EventThread.run(() -> manager.insert(folder.resolve("spare.dsk")));
    prompts.files.add(Files.writeString(folder.resolve("memo.txt"), "memo"));
    prompts.replies.add(Reply.YES);
    pick("Import…");

    assertThat(prompts.said)
        .containsExactly("Import to work.dsk in drive 1, or to spare.dsk in drive 0?");
    assertThat(listed(1)).contains("memo");
    assertThat(listed(0)).isEmpty();
  }

  @Test
  void anImportTellsWhatItChangedAndAnExportGivesItBack() throws IOException {
    prompts.files.add(Files.writeString(folder.resolve("My Café.txt"), "café\r\n"));
    pick("Import…");
    prompts.files.add(folder.resolve("back.txt"));
    pick("Export…");

    assertThat(prompts.said).singleElement().asString().contains("my_cafe", "'é' became 'e'");
    assertThat(folder.resolve("back.txt")).hasContent("cafe\n");
  }

  @Test
  void aCutOffFileIsExportedOrCopiedOnlyAfterAWarning() throws IOException {
    pick("Drive 1", "Eject");
    Files.write(work, Arrays.copyOf(Files.readAllBytes(work), 28_000));
    EventThread.run(() -> manager.insert(work));
    select("letter");
    prompts.replies.add(Reply.CANCEL);
    pick("Copy to the Other Drive");
    prompts.replies.add(Reply.YES);
    prompts.files.add(folder.resolve("letter.txt"));
    pick("Export…");

    assertThat(prompts.said).hasSize(2).allMatch(it -> it.contains("letter: it runs past the end"));
    assertThat(listed(0)).isEmpty();
    assertThat(folder.resolve("letter.txt")).hasSize(600);
  }

  @Test
  void droppedFilesArriveAllOrNone() throws IOException {
    File small = Files.writeString(folder.resolve("small"), "x").toFile();
    File large = Files.writeString(folder.resolve("large"), "x".repeat(220 * 512)).toFile();
    drop(small, large);
    assertThat(prompts.said).singleElement().asString().contains("the diskette is full");
    assertThat(listed(1)).containsExactly("letter", "program");
    drop(large);
    assertThat(listed(1)).containsExactly("large", "letter", "program");
  }

  @Test
  void theCatalogSortsByLength() {
    EventThread.run(() -> table(1).getRowSorter().toggleSortOrder(CatalogModel.PAGES));
    assertThat(listed(1)).containsExactly("program", "letter");
  }

  @Test
  void aRepairMendsTheDisketteAndKeepsItAsItWas() throws IOException {
    pick("Drive 1", "Eject");
    ImageFile.change(work, diskette -> diskette.writeSector(Area.MAP.firstSector(), new short[0]));
    byte[] damaged = Files.readAllBytes(work);
    EventThread.run(() -> manager.insert(work));
    prompts.replies.add(Reply.YES);

    pick("Check and Repair…");

    assertThat(ImageFile.read(work).check()).isEmpty();
    assertThat(folder.resolve("work-damaged.dsk")).hasBinaryContent(damaged);
  }

  @Test
  @DisabledOnOs(value = OS.WINDOWS, disabledReason = "no file name there holds a '<'")
  void whatIsNoImageIsRefusedAndTheDisketteStays() throws IOException {
    prompts.files.add(Files.writeString(folder.resolve("<html>.dsk"), "only a text\n".repeat(999)));
    pick("Drive 1", "Insert…");
    assertThat(prompts.said).singleElement().asString().startsWith("Cannot insert <html>.dsk: ");
    assertThat(listed(1)).hasSize(2);
  }

  @Test
  void theDrivesAreAsTheyWereAfterARestart() {
    pick("Drive 0", "Eject");
    pick("Drive 1", "Write-Protect");
    EventThread.run(
        () -> {
          manager.close();
          manager = newManager();
          manager.restore();
        });

    select("letter");
    assertThat(listed(0)).isEmpty();
    assertThat(EventThread.get(() -> item(manager.menu(), "Rename…").isEnabled())).isFalse();
  }

  @Test
  void theDetailsShowTheChosenFilesFirstSector() {
    select("letter");
    assertThat(EventThread.get(() -> find(manager.details(), JTextArea.class).get(0).getText()))
        .startsWith(" 0  000104 000145 000141 000162 000040");
    short[] words = Arrays.copyOf(new short[] {'a', '\n', -2}, 16);
    assertThat(Notation.HEXADECIMAL.write(words)).startsWith(" 0  0061 000A FFFE 0000");
    assertThat(Notation.TEXT.write(words)).startsWith(" 0  a ¶ · ·");
  }

  @Test
  void thePictureKnowsEachPageAndWhereItLies() throws IOException {
    List<PageUse> uses = PageUse.of(ImageFile.read(work));
    assertThat(Stream.of(2, 3, 26, 28, 29, 30).map(page -> uses.get(page).description()))
        .containsExactly(
            "map and catalog",
            "kernel area",
            "system area",
            "letter, page 2 of 2",
            "program, page 1 of 1",
            "free");
    for (int page = 0; page <= Geometry.LAST_PAGE; page++) {
      Rectangle2D box = PageRings.outline(page).getBounds2D();
      assertThat(PageRings.pageAt(box.getCenterX(), box.getCenterY())).hasValue(page);
    }
  }

  @Test
  @NeedsDisplay
  void inAWindowAFileIsDraggedToTheOtherDrive() throws AWTException {
    JFrame window = new JFrame();
    EventThread.run(
        () -> {
          window.add(manager.view());
          window.setSize(300, 500);
          window.setVisible(true);
        });
    try {
      select("letter");
      Robot mouse = new Robot();
      mouse.setAutoDelay(30);
      mouse.waitForIdle();
      Point from = EventThread.get(() -> table(1).getLocationOnScreen());
      Point to = EventThread.get(() -> table(0).getLocationOnScreen());
      mouse.mouseMove(from.x + 40, from.y + 10);
      mouse.mousePress(InputEvent.BUTTON1_DOWN_MASK);
      for (int y = from.y; y > to.y + 10; y -= 20) {
        mouse.mouseMove(from.x + 40, y);
        mouse.waitForIdle();
      }
      mouse.mouseRelease(InputEvent.BUTTON1_DOWN_MASK);

      EventThread.eventually(() -> assertThat(rows(0)).containsExactly("letter"));
    } finally {
      EventThread.run(window::dispose);
    }
  }

  private DisketteManager newManager() {
    return new DisketteManager(
        machine,
        settings,
        new UserDiskettes(folder),
        new Backups(folder.resolve("backups")),
        prompts,
        new Window());
  }

  private void pick(String... path) {
    EventThread.run(
        () -> {
          JMenuItem item = manager.menu();
          for (String label : path) {
            item.setSelected(true);
            item = item((JMenu) item, label);
          }
          assertThat(item.isEnabled()).as(item.getText()).isTrue();
          item.doClick(0);
        });
  }

  private static JMenuItem item(JMenu menu, String label) {
    return find(menu.getPopupMenu(), JMenuItem.class).stream()
        .filter(item -> item.getText().equals(label))
        .findFirst()
        .orElseThrow();
  }

  private void select(String... names) {
    EventThread.run(
        () -> {
          table(1).clearSelection();
          for (String name : names) {
            int row = rows(1).indexOf(name);
            table(1).addRowSelectionInterval(row, row);
          }
        });
  }

  private void drop(File... files) {
    Transferable dropped =
        new Transferable() {
          @Override
          public DataFlavor[] getTransferDataFlavors() {
            return new DataFlavor[] {DataFlavor.javaFileListFlavor};
          }

          @Override
          public boolean isDataFlavorSupported(DataFlavor flavour) {
            return flavour.isFlavorJavaFileListType();
          }

          @Override
          public List<File> getTransferData(DataFlavor flavour) {
            return List.of(files);
          }
        };
    EventThread.run(
        () ->
            table(1)
                .getTransferHandler()
                .importData(new TransferHandler.TransferSupport(table(1), dropped)));
    EventThread.run(() -> {});
  }

  private List<String> listed(int drive) {
    return EventThread.get(() -> rows(drive));
  }

  private List<String> rows(int drive) {
    JTable table = table(drive);
    return IntStream.range(0, table.getRowCount())
        .mapToObj(row -> table.getValueAt(row, CatalogModel.NAME).toString())
        .toList();
  }

  private JTable table(int drive) {
    return find(manager.view(), JTable.class).get(drive);
  }

  private static <C> List<C> find(Container root, Class<C> kind) {
    List<C> found = new ArrayList<>();
    for (Component child : root.getComponents()) {
      if (kind.isInstance(child)) {
        found.add(kind.cast(child));
      } else if (child instanceof Container parent) {
        found.addAll(find(parent, kind));
      }
    }
    return found;
  }

  private final class Window implements DisketteManager.Host {
    @Override
    public boolean insertForeign(int drive, Path image) {
      return false;
    }

    @Override
    public void open(TextStore text) {
      asked.add("open " + text.name());
    }

    @Override
    public void run(TextStore text) {
      asked.add("run " + text.name());
    }

    @Override
    public void run(String name, FileContent code) {
      asked.add("run " + name + ", " + code);
    }

    @Override
    public void changed() {}

    @Override
    public void showDetails() {
      asked.add("details");
    }

    @Override
    public void tell(String news) {}
  }
}
