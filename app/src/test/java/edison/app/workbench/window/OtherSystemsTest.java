package edison.app.workbench.window;

import static edison.app.workbench.EventThread.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import edison.app.ForeignMedia;
import edison.app.ForeignMedia.Filed;
import edison.app.workbench.EventThread;
import edison.app.workbench.document.OpenText;
import edison.app.workbench.layout.Layout;
import edison.app.workbench.look.Prompts.Reply;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javax.swing.JMenu;
import javax.swing.JMenuItem;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Disks and tapes that are not Edison's, opened as a drop on the window opens them. */
class OtherSystemsTest {
  @TempDir private Path home;
  private Backstage stage;
  private byte[] solo;
  private Path disk;

  @BeforeEach
  void setUp() throws IOException {
    stage = new Backstage(home);
    solo = ForeignMedia.solo(new Filed("PIPE", 2, true, "TYPE P = PROCESS;\n\031"));
    disk = Files.write(home.resolve("solo.dsk"), solo);
  }

  @AfterEach
  void tearDown() {
    stage.close();
  }

  @Test
  void soloGetsCapitalsAndOneRubOutBesideThePanel() {
    open(disk);
    stage.terminal().type("ab");
    stage.terminal().rubOut();
    stage.terminal().type("d");
    awaitScreen(">ABD");
    assertThat(stage.layout).isEqualTo(Layout.MACHINE);
  }

  @Test
  void changesAreThrownAwayOnlyAfterAQuestion() {
    open(disk);
    stage.terminal().type("W");
    awaitScreen(">WY");
    stage.prompts.replies.addAll(List.of(Reply.CANCEL, Reply.YES));
    assertThat(EventThread.get(stage.desk::mayQuit)).isFalse();
    open(disk);
    assertThat(stage.prompts.replies).isEmpty();
    assertThat(disk).hasBinaryContent(solo);
  }

  @Test
  void theMenuProtectsADiskAndKeepsItsChanges() {
    open(disk);
    choose("Write-Protect");
    choose("Keep Changes to solo.dsk");
    stage.terminal().type("W");
    awaitScreen(">WN");
    assertThat(disk).hasBinaryContent(solo);

    open(disk);
    choose("Keep Changes to solo.dsk");
    stage.terminal().type("W");
    awaitScreen(">WY");
    assertThat(EventThread.get(stage.desk::mayQuit)).isTrue();
    EventThread.run(stage.desk.runs()::loadBlankPdp11);
    System.arraycopy(solo, 0, solo, ForeignMedia.BLOCK, ForeignMedia.BLOCK);
    assertThat(disk).hasBinaryContent(solo);
  }

  @Test
  void aTapeRunsAndReadsCards() throws IOException {
    byte[] tape = ForeignMedia.tape(ForeignMedia.program("monitor"), 0, 0);
    open(Files.write(home.resolve("monitor.ptap"), tape));
    stage.prompts.files.add(Files.writeString(home.resolve("deck"), "5\n"));
    choose("Load Cards…");
    stage.terminal().type("Cc");
    awaitScreen(">C5c");
  }

  @Test
  void aSoloTextOpensAgainByItsLocation() throws IOException {
    OpenText text = new Documents(stage.desk).open(disk + " (Solo): PIPE");
    assertThat(text.name()).isEqualTo("PIPE.cpas");
    assertThat(text.text()).isEqualTo("TYPE P = PROCESS;\n");
  }

  private void open(Path file) {
    EventThread.run(() -> new Documents(stage.desk).openFile(file));
  }

  private void choose(String label) {
    EventThread.run(
        () -> {
          JMenu menu = stage.desk.otherSystems().menu();
          menu.setSelected(true);
          Stream.of(menu.getMenuComponents())
              .filter(part -> part instanceof JMenuItem item && item.getText().equals(label))
              .map(JMenuItem.class::cast)
              .findFirst()
              .orElseThrow()
              .doClick(0);
        });
  }

  private void awaitScreen(String text) {
    eventually(() -> assertThat(stage.terminal().screen().text()).contains(text));
  }
}
