package edison.app.cli;

import static edison.app.ForeignMedia.BLOCK;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import edison.app.Cli;
import edison.app.ForeignMedia;
import edison.app.io.Streams;
import edison.compiler.alva.Alva;
import edison.compiler.source.SourceText;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code edison boot} with disks and tapes that are not Edison's, as a batch job. */
class ForeignBootTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(ints = {2_457_600, 2_494_464})
  void aCartridgeBootsAndTheJobEndsThoughItsClockRuns(int size) throws IOException {
    Path disk = file("disk", Arrays.copyOf(ForeignMedia.program("monitor"), size));
    assertThat(boot("ab\n", disk)).isEqualTo(new Cli.Result(0, ">ab\r", ""));
  }

  @ParameterizedTest
  @ValueSource(ints = {128, 256})
  void aDisketteOfEitherDensityBoots(int sectorBytes) throws IOException {
    Path disk = file("disk", ForeignMedia.diskette("echo", sectorBytes));
    assertThat(boot("echo", disk)).isEqualTo(new Cli.Result(0, "echo", ""));
  }

  @Test
  void aDisketteWithABlankTrack0IsNotTakenForEdisons() throws IOException {
    Path disk = file("disk", ForeignMedia.diskette("echo", 128));
    assertThat(disk.toFile().setReadOnly()).isTrue();
    assertThat(boot("", disk, "--keep").err()).contains("read-only");
  }

  @Test
  void changesReachTheFileOnlyWithKeep() throws IOException {
    byte[] before = ForeignMedia.cartridge("monitor");
    Path disk = file("disk", before);

    Cli.Result result = boot("W", disk);
    assertThat(result.out()).isEqualTo(">WY");
    assertThat(result.err()).contains("thrown away", "--keep");
    assertThat(disk).hasBinaryContent(before);

    assertThat(boot("WH", disk, "--keep").status()).isEqualTo(3);
    System.arraycopy(before, 0, before, BLOCK, BLOCK);
    assertThat(disk).hasBinaryContent(before);
    assertThat(folder.toFile().list()).containsExactly("disk");
  }

  @Test
  void whatCannotBeKeptInTheFileIsRescued() throws IOException {
    Path disk = file("disk", ForeignMedia.cartridge("monitor"));
    byte[] other = ForeignMedia.cartridge("echo");
    var keys =
        new ByteArrayInputStream(new byte[] {'W'}) {
          @Override
          public synchronized int read(byte[] buffer, int offset, int length) {
            try {
              Files.write(disk, other);
            } catch (IOException problem) {
              throw new AssertionError(problem);
            }
            return super.read(buffer, offset, length);
          }
        };
    var nowhere = new PrintStream(OutputStream.nullOutputStream());
    String[] command = {"boot", "--engine", "pdp11", "--keep", disk.toString()};

    assertThat(Commands.execute(new Streams(keys, nowhere, nowhere), command)).isEqualTo(2);
    assertThat(disk).hasBinaryContent(other);
    assertThat(Files.readAllBytes(folder.resolve("disk-rescued.dsk"))[BLOCK]).isNotZero();
  }

  @Test
  void printerCardsAndSwitchesAreConnected() throws IOException {
    Path disk = file("disk", ForeignMedia.cartridge("monitor"));
    Path deck = Files.writeString(folder.resolve("deck"), "7\n3\n");
    Path paper = folder.resolve("paper");
    Cli.Result result = boot("CCSP", disk, "--cards", deck, "--printer", paper, "--switches", 101);
    assertThat(result).isEqualTo(new Cli.Result(0, ">C7C3SAP", ""));
    assertThat(Files.readString(paper)).isEqualTo("*\n");
    assertThat(boot("", disk, "--printer", disk).err()).contains("is in a drive");
  }

  @ParameterizedTest
  @CsvSource({"CCRC, >C1C2RC1", "CCRCCRC, >C1C2RC1C2RC1", "CCCRC, >C1C2C3RC4"})
  void aRestartDoesNotLoseTheTwoCardsThatWereReadAhead(String keys, String shown)
      throws IOException {
    Path disk = file("disk", ForeignMedia.cartridge("monitor"));
    Path deck = Files.writeString(folder.resolve("deck"), "1\n2\n3\n4\n");
    assertThat(boot(keys, disk, "--cards", deck).out()).isEqualTo(shown);
  }

  @Test
  void whatDoesNotBootIsRefusedWithTheCause() throws IOException {
    Path disk = file("disk", ForeignMedia.cartridge("monitor"));
    Path deck = Files.writeString(folder.resolve("deck"), "A\n{\n");
    assertRefused(Cli.run("boot", disk.toString()), "--engine pdp11");
    assertRefused(boot("", file("blank", new byte[2_457_600])), "no boot block");
    assertRefused(boot("", file("odd", new byte[2_457_601])), "2494464 bytes");
    assertRefused(boot("", disk, "--cards", deck), "line 2");
    assertRefused(boot("", disk, "--switches", 200_000), "octal");
    assertRefused(boot("", disk, "--switches", 8), "octal");
    assertRefused(boot("", disk, "--start", 200), "--load");
  }

  @Test
  void aTapeAndAnImageStartWithoutADisk() throws IOException {
    byte[] monitor = ForeignMedia.program("monitor");
    assertThat(load("S", monitor, "--switches", "177502").out()).isEqualTo(">SB");
    assertThat(load("x", ForeignMedia.tape(monitor, 0, 0))).isEqualTo(new Cli.Result(0, ">x", ""));
  }

  @ParameterizedTest
  @CsvSource({"1000, 1000,", "200, 1,", "1000, 1, 1000"})
  void aTapeStartsWhereItOrTheOperatorSaysOrAt200(String origin, String transfer, String start)
      throws IOException {
    byte[] echo = ForeignMedia.program("echo");
    byte[] loop = Arrays.copyOfRange(echo, 0700, echo.length);
    byte[] tape =
        ForeignMedia.tape(loop, Integer.parseInt(origin, 8), Integer.parseInt(transfer, 8));
    assertThat((start == null ? load("x", tape) : load("x", tape, "--start", start)).out())
        .isEqualTo("x");
  }

  @Test
  void aTapeThatCannotBeLoadedIsRefused() throws IOException {
    byte[] tape = ForeignMedia.tape(ForeignMedia.program("monitor"), 0, 0);
    assertRefused(load("", Arrays.copyOf(tape, 50)), "ends within");
    assertRefused(load("", Arrays.copyOf(tape, tape.length - 7)), "ends before");
    assertRefused(load("", new byte[0]), "blank");
    assertRefused(load("", "do start: instr(0)\n".getBytes(UTF_8)), "assemble");
    assertRefused(load("", ForeignMedia.tape(new byte[2], 0157777, 0)), "beyond the store");
    assertThat(load("", ForeignMedia.tape(new byte[2], 0157776, 0)).status()).isEqualTo(3);
    tape[20]++;
    assertRefused(load("", tape), "check sum");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "do idle: clear(st[#177776]) instr(1) branch(idle)",
        "do a: move(#1000, sp) move(#100, st[#177546]) do b: instr(1) branch(b)"
            + " trap #100: tick, #340 do tick: instr(2)"
      })
  void aMachineThatNeverReadsItsKeysEndsToo(String text) throws IOException {
    Cli.Result result =
        load("x", Alva.assemble(SourceText.of("t.alva", "reg sp(6) " + text)).image());
    assertThat(result.status()).isZero();
    assertThat(result.err()).contains("keys unread");
  }

  private static void assertRefused(Cli.Result result, String cause) {
    assertThat(result.status()).isEqualTo(2);
    assertThat(result.err()).contains(cause);
  }

  private Path file(String name, byte[] bytes) throws IOException {
    return Files.write(folder.resolve(name), bytes);
  }

  private Cli.Result load(String keys, byte[] tape, String... options) throws IOException {
    return run(keys, Stream.of("--load", file("tape", tape)), Stream.of(options));
  }

  private static Cli.Result boot(String keys, Path disk, Object... options) {
    return run(keys, Stream.of("--engine", "pdp11", disk), Stream.of(options));
  }

  private static Cli.Result run(String keys, Stream<?> source, Stream<?> options) {
    Stream<?> words = Stream.of(Stream.of("boot"), source, options).flatMap(part -> part);
    return Cli.runWithInput(keys, words.map(String::valueOf).toArray(String[]::new));
  }
}
