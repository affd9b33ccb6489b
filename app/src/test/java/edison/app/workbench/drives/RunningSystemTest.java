package edison.app.workbench.drives;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import edison.app.Cli;
import edison.app.session.drives.Backups;
import edison.app.session.run.Engine;
import edison.app.workbench.EventThread;
import edison.compiler.registry.Languages;
import edison.compiler.source.SourceText;
import edison.disks.SampleDisks;
import edison.panel.machine.Processor;
import edison.panel.machine.RunState;
import edison.vm.device.Peripherals;
import edison.vm.diskette.Diskette;
import edison.vm.diskette.FileContent;
import edison.vm.diskette.FileName;
import edison.vm.diskette.ImageFile;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

/** The window and a booted system change the same diskette, and neither undoes the other. */
@ParameterizedClass
@EnumSource(Engine.class)
class RunningSystemTest {
  @Parameter private Engine engine;
  @TempDir private Path folder;
  private Rig rig;
  private Path work;

  @BeforeEach
  void insert() throws IOException {
    rig = new Rig(folder);
    work = Rig.image(folder, "work.dsk", Diskette.empty());
    rig.bay.insert(0, Rig.image(folder, "system.dsk", SampleDisks.system()));
    rig.bay.insert(1, work);
  }

  @AfterEach
  void eject() throws IOException {
    rig.close();
    assertThat(rig.troubles).isEmpty();
    assertThat(ImageFile.read(work).check()).isEmpty();
  }

  @Test
  void aTextSavedAtThePromptIsSeenByTheSystemAndLeavesNoMarkOnTheScreen() throws IOException {
    boot("s");
    String screen = type("create 1 before\n");

    rig.text(work, "saved").write("from the window");

    assertThat(type("")).isEqualTo(screen);
    type("copy saved after 1\n");
    assertThat(Rig.names(rig.bay.loaded(1).orElseThrow().diskette()))
        .containsExactly("after", "before", "saved");
    assertThat(ImageFile.read(work).read(FileName.of("after")).text()).isEqualTo("from the window");
  }

  @Test
  void theReleasedSystemSeesASavedTextWithoutBeingToldAnything() throws IOException {
    Path released = Cli.ROOT.resolve("app/src/test/resources/released/diskettes/system.dsk");
    rig.bay.insert(0, Rig.image(folder, "released.dsk", ImageFile.read(released)));
    boot("s");
    String screen = type("create 1 before\n");

    rig.text(work, "saved").write("");

    assertThat(type("")).isEqualTo(screen);
    type("create 1 after\n");
    assertThat(files()).containsExactly("after", "before", "saved");
  }

  @Test
  void aSystemThatKeepsItsCatalogIsMadeToReadItAgain() throws IOException {
    try (InputStream text = getClass().getResourceAsStream("hoarder.edison")) {
      SourceText source = SourceText.of("hoarder", new String(text.readAllBytes(), UTF_8));
      byte[] code = Languages.compile(source).program().orElseThrow().code().toBytes();
      rig.bay.change(0, it -> it.writeSystem(FileName.of("hoarder"), FileContent.ofBytes(code)));
    }
    boot("s");

    rig.text(work, "saved").write("");

    assertThat(type("write it back\n")).endsWith("Command =\nCommand =");
    assertThat(files()).containsExactly("saved");
  }

  @Test
  void aHalfTypedCommandSurvivesASave() throws IOException {
    boot("s");
    type("create 1 tyed\b\b");
    rig.text(work, "saved").write("");
    type("p\n");
    assertThat(files()).containsExactly("saved", "typed");
  }

  @Test
  void anEmptyAnswerOrAClearedScreenIsStillThePrompt() throws IOException {
    boot("s");
    type("\n\n");
    rig.text(work, "one").write("");
    rig.machine.terminal().clear();
    rig.text(work, "two").write("");
    type("delete 1 one\n");
    assertThat(files()).containsExactly("two");
  }

  @Test
  void inTheMiddleOfACommandTheWindowIsRefusedUntilTheMachineIsStopped() throws IOException {
    boot("s");
    type("create 1 first\ncreate 1\n");

    assertThatThrownBy(() -> rig.text(work, "saved").write("")).hasMessageContaining("is using");
    assertThatThrownBy(() -> rig.bay.eject(1)).hasMessageContaining("is using");
    type("second\ncreate 1\n");
    rig.machine.stop();
    rig.text(work, "saved").write("");

    assertThat(files()).containsExactly("first", "saved", "second");
  }

  @Test
  void aDisketteDeclaredBlankAtStartUpIsFormattedBeforeTheWindowWritesToIt() throws IOException {
    rig.text(work, "old").write("");
    boot("0\n");
    rig.text(work, "saved").write("");
    type("create 1 inside\n");
    assertThat(files()).containsExactly("inside", "saved");
  }

  @Test
  void filesThatTheSystemMakesVanishAreNamedAndCanBeRestoredWhileItRuns() throws IOException {
    boot("s");
    type("create 1 one\ncreate 1 two\ninsert\n0\n");
    Backups.Copy copy = new Backups(folder.resolve("backups")).of(work).get(0);
    assertThat(rig.troubles.remove(0)).contains("2 files have vanished", copy.file().toString());
    type("create 1 tree\b\b\b");

    rig.bay.restore(1, copy.read());

    assertThat(type("h\n")).contains("Command = insert");
    assertThat(files()).containsExactly("one", "three", "two");
  }

  @Test
  void aTextThatShowsAPromptIsNotTakenForOne() throws IOException {
    boot("s");
    rig.text(work, "decoy").write("first\nCommand = ");
    type("edit decoy\n");
    assertThatThrownBy(() -> rig.text(work, "saved").write("")).hasMessageContaining("is using");
    assertThat(rig.bay.isInCommand()).isTrue();
  }

  @Test
  void diskettesCanBeChangedAtThePromptAndWhenBackupAsks() throws IOException {
    Path copy = Rig.image(folder, "copy.dsk", Diskette.empty());
    boot("s");
    type("create 1 first\n");
    rig.bay.eject(1);
    assertThat(type("list 1\n")).contains("0 entries");

    type("backup 0\n");
    rig.bay.insert(1, copy);
    type("\n");

    assertThat(ImageFile.read(copy).toRawImage()).isEqualTo(SampleDisks.system().toRawImage());
    assertThat(files()).containsExactly("first");
  }

  @Test
  void inAnyOrderOfChangesEveryOneThatIsMadeLasts() throws IOException {
    Random random = new Random(1982);
    Map<String, String> expected = new TreeMap<>();
    boot("s");
    for (int turn = 0; turn < 60; turn++) {
      String name = "inside" + turn;
      String text = ("turn " + turn + "\n").repeat(random.nextInt(200));
      String own = "window" + random.nextInt(4);
      if (random.nextBoolean() && expected.containsKey(own)) {
        // The window does not wait for the command, so it may come at any point of it.
        rig.machine.terminal().type("copy " + own + " " + name + " 1\n");
        expected.put(name, expected.get(own));
      }
      saveWhenAllowed(own, text);
      expected.put(own, text);
    }
    type("");

    Diskette result = ImageFile.read(work);
    assertThat(Rig.names(result)).containsExactlyElementsOf(expected.keySet());
    for (Map.Entry<String, String> file : expected.entrySet()) {
      assertThat(result.read(FileName.of(file.getKey())).text()).isEqualTo(file.getValue());
    }
  }

  private void saveWhenAllowed(String name, String text) throws IOException {
    try {
      rig.text(work, name).write(text);
    } catch (IOException refusal) {
      assertThat(refusal).hasMessageContaining("is using");
      type("");
      rig.text(work, name).write(text);
    }
  }

  private void boot(String answer) {
    Peripherals peripherals = rig.connect();
    rig.machine.start(engine.boot(peripherals), peripherals, Processor.valueOf(engine.name()));
    assertThat(type(answer)).endsWith("Command =");
  }

  /** Gives the screen when the system wants more. */
  private String type(String keys) {
    rig.machine.terminal().type(keys);
    rig.machine.nextSnapshot().join();
    EventThread.eventually(
        () -> assertThat(rig.machine.state()).isEqualTo(RunState.WAITING_FOR_KEY));
    rig.machine.nextSnapshot().join();
    return rig.machine.terminal().screen().text();
  }

  private List<String> files() throws IOException {
    return Rig.names(ImageFile.read(work));
  }
}
