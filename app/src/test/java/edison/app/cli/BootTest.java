package edison.app.cli;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import edison.app.Cli;
import edison.app.io.Streams;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.SequenceInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code edison boot} as a batch job. */
class BootTest {
  @TempDir Path folder;
  private String system;
  private String data;

  @BeforeEach
  void makeDiskettes() {
    system = folder.resolve("0.dsk").toString();
    data = folder.resolve("1.dsk").toString();
    Cli.run("disk", "new", "--system", system);
    Cli.run("disk", "new", data);
  }

  @ParameterizedTest
  @ValueSource(strings = {"\n", "\r\n", "\r"})
  void anyLineEndIsOneReturnAndTheOutputIsTheMachines(String end) {
    Cli.Result result = boot("core", "screate" + end + "1" + end + "x" + end);

    assertThat(result.status()).isZero();
    assertThat(result.out()).endsWith("  Drive no = 1\r\n  File name = x\r\n\r\nCommand = ");
  }

  @ParameterizedTest
  @ValueSource(strings = {"core", "pdp11"})
  void aFinishedCommandIsKeptThoughALaterOneNeverEnds(String engine) throws IOException {
    install("spin", "proc spin begin while true do skip end end");

    Cli.Result result = boot(engine, "screate 1 kept\nspin\n", "--limit", "3000000");

    assertThat(result.status()).isEqualTo(5);
    assertThat(Cli.run("disk", "list", data).out()).contains("kept");
  }

  @Test
  void theImageIsSavedAndLockedWhileTheSystemWaitsForAKey() {
    List<Cli.Result> meanwhile = new ArrayList<>();
    InputStream bystander =
        new ByteArrayInputStream(new byte[0]) {
          @Override
          public synchronized int read(byte[] buffer, int offset, int length) {
            meanwhile.add(Cli.run("disk", "list", data));
            meanwhile.add(Cli.run("boot", system));
            return -1;
          }
        };
    var keys = new ByteArrayInputStream("screate 1 early\n".getBytes(US_ASCII));
    var nowhere = new PrintStream(OutputStream.nullOutputStream());

    Commands.execute(
        new Streams(new SequenceInputStream(keys, bystander), nowhere, nowhere),
        "boot",
        system,
        data);

    assertThat(meanwhile.get(0).out()).contains("early");
    assertThat(meanwhile.get(1).err()).contains("in use");
  }

  @Test
  void aDeadlockIsReported() throws IOException {
    install(
        "stuck", "proc stuck begin\ncobegin 7 do when false do skip end also 8 do skip end end");

    Cli.Result result = boot("core", "sstuck\n");

    assertThat(result.status()).isEqualTo(4);
    assertThat(result.err()).contains("deadlock", "at line 2 of stuck");
  }

  @ParameterizedTest
  @ValueSource(strings = {"core", "pdp11"})
  void printedTextIsAppendedToAFileOrSaidToBeLost(String engine) throws IOException {
    install("mark", "proc mark(proc print(c: char)) begin print('*') end");
    Path paper = Files.writeString(folder.resolve("paper"), "old");

    assertThat(boot(engine, "smark\nmark\n", "--printer", paper.toString()).err()).isEmpty();
    assertThat(paper).hasContent("old**");
    assertThat(boot(engine, "smark\n").err()).contains("--printer");
  }

  @ParameterizedTest
  @ValueSource(strings = {"core", "pdp11"})
  void aReadOnlyImageIsWriteProtected(String engine) {
    assertThat(Path.of(data).toFile().setReadOnly()).isTrue();

    Cli.Result result = boot(engine, "screate 1 x\n");

    assertThat(result.out()).endsWith("disk error push return to continue");
    assertThat(result.err()).contains("1.dsk is write-protected");
    assertThat(Cli.run("disk", "list", data).out()).contains("0 entries");
  }

  @ParameterizedTest
  @ValueSource(strings = {"core", "pdp11"})
  void aDataDisketteDoesNotBoot(String engine) {
    Cli.Result result = Cli.run("boot", "--engine", engine, data);

    assertThat(result.status()).isEqualTo(2);
    assertThat(result.firstMessage()).contains("cannot boot " + data, "--system");
  }

  @Test
  void theDownArrowDoesNotSayThatBothDiskettesAreBlank() {
    assertThat(boot("core", "\033Bs").out()).endsWith("are blank\r\ns\r\n\r\nCommand = ");
  }

  @Test
  void oneFileCannotServeTwice() {
    assertThat(Cli.run("boot", system, system).err()).contains("both drives");
    assertThat(boot("core", "s", "--printer", data).err()).contains("is in a drive");
  }

  @Test
  void theUsersOwnDiskettesAreMadeOnceAndKeepTheirWork() {
    String before = System.setProperty("edison.home", folder.resolve("home").toString());
    try {
      assertThat(Cli.runWithInput("shello\ncreate 0 mine\n", "boot").out()).contains("Hello");
      assertThat(Cli.runWithInput("slist 0\n\n", "boot").out()).contains("mine  ");
      assertThat(folder.resolve("home/diskettes").toFile().list())
          .containsExactlyInAnyOrder("system.dsk", "examples.dsk");
    } finally {
      System.setProperty("edison.home", before == null ? "" : before);
    }
  }

  private void install(String name, String text) throws IOException {
    Path source = Files.writeString(folder.resolve(name + ".edison"), text);
    String code = folder.resolve(name + ".code").toString();
    assertThat(Cli.run("compile", "--command", source.toString(), "-o", code).status()).isZero();
    Cli.run("disk", "put", system, code);
  }

  private Cli.Result boot(String engine, String keys, String... options) {
    List<String> arguments = new ArrayList<>(List.of("boot", "--engine", engine, system, data));
    arguments.addAll(List.of(options));
    return Cli.runWithInput(keys, arguments.toArray(String[]::new));
  }
}
