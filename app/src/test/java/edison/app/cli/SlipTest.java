package edison.app.cli;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import edison.app.Cli;
import edison.app.io.Streams;
import edison.app.session.drives.Backups;
import edison.disks.SampleDisks;
import edison.vm.diskette.Diskette;
import edison.vm.diskette.FileContent;
import edison.vm.diskette.FileName;
import edison.vm.diskette.ImageFile;
import edison.vm.diskette.ImageFormat;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.ValueSource;

/** Neither a slip of the finger nor a save that fails costs the user of {@code boot} any work. */
@ParameterizedClass
@ValueSource(strings = {"core", "pdp11"})
class SlipTest {
  @Parameter private String engine;
  @TempDir private Path folder;
  private Path system;
  private Path work;
  private String usualHome;

  @BeforeEach
  void makeDiskettes() throws IOException {
    usualHome = System.setProperty("edison.home", folder.resolve("home").toString());
    system = folder.resolve("s.dsk");
    work = folder.resolve("x.imd");
    Diskette texts = Diskette.empty();
    texts.add(FileName.of("one"), FileContent.ofText("proc p begin x := 1 end"));
    texts.add(FileName.of("two"), FileContent.ofText("word a word a"));
    ImageFile.create(system, SampleDisks.system(), ImageFormat.RAW);
    ImageFile.create(work, texts, ImageFormat.forName(work));
  }

  @AfterEach
  void leaveHome() {
    System.setProperty("edison.home", usualHome == null ? "" : usualHome);
  }

  @Test
  void theCommandAfterAMistypedOneBlanksNothing() throws IOException {
    Cli.Result result = boot("slsit 1\nprotect 1 hello\ndelete 0 x\nb\033slist 1\n");

    assertThat(result.out()).contains("2 entries");
    assertThat(ImageFile.read(system).toRawImage()).isEqualTo(SampleDisks.system().toRawImage());
    assertThat(folder.resolve("home")).doesNotExist();
  }

  @Test
  void onlyReturnStartsABackup() throws IOException {
    assertThat(boot("sbackup 0\n\033backup 0\nybackup 0\n ").out()).endsWith("Command = ");
    assertThat(files(work)).containsExactly("one", "two");
  }

  @Test
  void filesThatVanishAreNamedAndRestoredAndTheRestoreIsUndone() throws IOException {
    Cli.Result result = boot("screate 1 fresh\ninsert\n0\n");

    Path copy = Backups.ofThisUser().of(work).get(0).file();
    assertThat(result.firstMessage())
        .contains("3 files have vanished from " + work, "fresh, one, two", copy.toString());
    assertThat(files(work)).isEmpty();
    assertThat(restore().out()).contains("brought back: fresh, one, two");
    assertThat(ImageFile.read(work).toRawImage()).isEqualTo(ImageFile.read(copy).toRawImage());
    assertThat(Files.readAllBytes(work)).startsWith("IMD".getBytes(US_ASCII));
    assertThat(restore().out()).contains("removed: fresh, one, two");
    assertThat(files(work)).isEmpty();
  }

  @Test
  void aSessionKeepsOneCopySilentlyAndAnyCopyCanBeChosen() throws IOException {
    assertThat(restore().err()).contains("there is no earlier copy of " + work);
    assertThat(boot("sdelete 1 one\ndelete 1 two\n").err()).isEmpty();
    boot("screate 1 later\n");

    List<String> copies = restore("--list").out().lines().toList();
    assertThat(copies).hasSize(2);
    assertThat(restore(copies.get(1).split(" 2 files  ", -1)[1]).status()).isZero();
    assertThat(files(work)).containsExactly("one", "two");
  }

  @Test
  void withoutADataFolderTheCopyGoesBesideTheImage() throws IOException {
    Files.writeString(folder.resolve("home"), "not a folder");

    assertThat(boot("sinsert\n0\n").err()).contains("no copy of", "x-before.imd");
    assertThat(files(folder.resolve("x-before.imd"))).containsExactly("one", "two");
  }

  @Test
  void aSaveThatFailsStopsNothingAndIsMadeUpFor() throws IOException {
    Cli.Result result = bootWhileAnotherProgramMeddles(true);

    assertThat(result.status()).isZero();
    assertThat(result.err()).hasLineCount(1).contains("could not be saved in " + work);
    assertThat(files(work)).containsExactly("first", "one", "second", "two");
  }

  @Test
  void whatCanNeverBeSavedIsRescued() throws IOException {
    Cli.Result result = bootWhileAnotherProgramMeddles(false);

    assertThat(result.status()).isEqualTo(2);
    assertThat(result.err()).contains("x-rescued.imd");
    assertThat(files(folder.resolve("x-rescued.imd"))).contains("first", "second");
  }

  @Test
  void anImageThatIsCutOffIsNamedAndAWriteToItIsNoSuccess() throws IOException {
    Files.write(work, Arrays.copyOf(SampleDisks.system().toRawImage(), 60_000));

    Cli.Result result = boot("screate 1 x\n");

    assertThat(result.status()).isEqualTo(2);
    assertThat(result.firstMessage()).startsWith("edison: warning: " + work);
    assertThat(result.err()).contains("repair it before changing it");
  }

  @Test
  void messagesAfterACommandOnOneLineFitTheScreen() {
    String screen = boot("scompile one code 1 no\nalva two code 1\n").out();

    assertThat(screen.lines()).allMatch(line -> line.length() <= 80);
    assertThat(screen.lines().filter(line -> line.startsWith("compilation errors"))).hasSize(2);
  }

  /** The image file is another while two files are made, and then perhaps itself again. */
  private Cli.Result bootWhileAnotherProgramMeddles(boolean relents) throws IOException {
    byte[] own = Files.readAllBytes(work);
    byte[] foreign = Diskette.empty().toRawImage();
    InputStream keys =
        new ByteArrayInputStream("screate 1 first\ncreate 1 second\n".getBytes(US_ASCII));
    InputStream meddler =
        new InputStream() {
          @Override
          public int read() throws IOException {
            return keys.read();
          }

          @Override
          public int read(byte[] buffer, int offset, int length) throws IOException {
            Files.write(work, relents && keys.available() == 0 ? own : foreign);
            return keys.read(buffer, offset, length);
          }
        };
    var err = new ByteArrayOutputStream();
    var streams =
        new Streams(meddler, new ByteArrayOutputStream(), new PrintStream(err, true, UTF_8));
    int status = Commands.execute(streams, "boot", "--engine", engine, system + "", work + "");
    return new Cli.Result(status, "", err.toString(UTF_8));
  }

  private Cli.Result boot(String keys) {
    return Cli.runWithInput(keys, "boot", "--engine", engine, system + "", work + "");
  }

  private Cli.Result restore() {
    return Cli.run("disk", "restore", work.toString());
  }

  private Cli.Result restore(String argument) {
    return Cli.run("disk", "restore", work.toString(), argument);
  }

  private static List<String> files(Path image) throws IOException {
    return ImageFile.read(image).entries().stream().map(it -> it.name().toString()).toList();
  }
}
