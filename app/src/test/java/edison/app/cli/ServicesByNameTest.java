package edison.app.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import edison.app.Cli;
import edison.disks.SampleDisks;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code edison run} gives a program the services that its heading names. */
@ParameterizedClass
@ValueSource(strings = {"core", "pdp11"})
class ServicesByNameTest {
  private static final String DOUBLER =
      """
      proc doubler(proc writeint(proc write(c: char); value, length: int); proc write(c: char);
        maxrow: int; proc readint(proc read(var c: char); var value: int); proc read(var c: char))
      var n: int
      begin readint(read, n); writeint(write, 2 * n, 4); writeint(write, maxrow, 3) end
      """;

  private static final String FILES =
      """
      array name [1:12] (char)
      proc files(proc create(drive: int; title: name); proc read(var c: char);
        proc protect(drive: int; title: name; value: bool))
      var drive, c: char
      begin read(drive); create(int(drive) - int('0'), name('made')); read(c);
        if c = '!' do
          protect(0, name('absent'), true)
        end
      end
      """;

  private final String engine;

  @TempDir Path folder;

  ServicesByNameTest(String engine) {
    this.engine = engine;
  }

  @Test
  void anySubsetInAnyOrder() throws IOException {
    assertThat(run(DOUBLER, "21")).isEqualTo(new Cli.Result(0, "  42 24", ""));
  }

  @Test
  void theSameProgramIsACommandAndAnObjectFile() throws IOException {
    String code = folder.resolve("doubler.code").toString();
    String system = newImage("--system");
    Cli.run("compile", "--command", write(DOUBLER), "-o", code);
    Cli.run("disk", "put", system, code);

    assertThat(Cli.runWithInput("sdoubler 21\n", "boot", "--engine", engine, system).out())
        .contains("  42 24");
    assertThat(Cli.runWithInput("21\n", "run", "--engine", engine, code).out())
        .isEqualTo("21\r\n  42 24");
  }

  @Test
  void theWholePrefixKnowsTheProgramsName() throws IOException {
    assertThat(run(SampleDisks.prefixText() + "begin writename(display, progname) end", "").out())
        .isEqualTo("test        ");
  }

  @Test
  void aRecordedCommandShowsWhatItDidIn1982() throws IOException {
    for (String name : List.of("formats", "naming", "scanning", "sectors", "streams")) {
      Path cases = Cli.CONFORMANCE.resolve("services");
      String recorded = Files.readString(cases.resolve(name + ".screen"), ISO_8859_1);
      Cli.Result result = Cli.run("run", "--engine", engine, cases.resolve(name + ".edison") + "");
      assertThat(result.out().replace("\r\n", "\n"))
          .as(name)
          .isEqualTo(recorded.replaceFirst("\nsystem line .*\n$", ""));
    }
  }

  @Test
  void aNamedImageChangesOnlyIfTheRunEndsNormally() throws IOException {
    String image = newImage();

    Cli.Result failed = run(FILES, "0!", "--drive0", image);
    assertThat(failed.status()).isEqualTo(3);
    assertThat(failed.firstMessage()).endsWith("test.edison:7: halt: absent unknown");
    assertThat(failed.err()).doesNotContain("runner");
    assertThat(Cli.run("disk", "list", image).out()).doesNotContain("made");

    assertThat(run(FILES, "1.", "--drive1", image).status()).isZero();
    assertThat(Cli.run("disk", "list", image).out()).contains("made");
  }

  @Test
  void aWriteProtectedImageIsNamed() throws IOException {
    String image = newImage();
    assertThat(Path.of(image).toFile().setReadOnly()).isTrue();

    Cli.Result result = run(FILES, "0.", "--drive0", image);

    assertThat(result.status()).isEqualTo(2);
    assertThat(result.firstMessage()).contains(image + " is write-protected");
  }

  @Test
  void aFailureInTheProgramHasItsOwnLine() throws IOException {
    Cli.Result result = run(DOUBLER, "20000");

    assertThat(result.status()).isEqualTo(3);
    assertThat(result.firstMessage()).contains("test.edison:4: range limit exceeded");
    assertThat(result.err()).doesNotContain("called from");
  }

  @Test
  void aLineThatNeverComesIsAFailure() throws IOException {
    Cli.Result result =
        run("proc p(proc accept(var c: char))\nvar c: char\nbegin accept(c) end", "");

    assertThat(result.status()).isEqualTo(3);
    assertThat(result.firstMessage()).contains("test.edison:3: end of input");
  }

  @Test
  void aLibraryProcedureLoadsFromANamedImage() throws IOException {
    String image = newImage();
    String code = folder.resolve("greet.code").toString();
    Cli.run("compile", write("proc greet(proc write(c: char)) begin write('g') end"), "-o", code);
    Cli.run("disk", "put", image, code);
    String text =
        """
        array name [1:12] (char)
        array program [1:12300] (int)
        proc p(proc load(title: name): program; proc write(c: char))
          lib proc greet(proc write(c: char)) [load(name('greet'))]
        begin greet(write) end
        """;

    assertThat(run(text, "", "--drive1", image)).isEqualTo(new Cli.Result(0, "g", ""));
  }

  @Test
  void aParameterThatMatchesNoServiceGetsTheLikelyOnes() throws IOException {
    Cli.Result misspelt = run("proc p(proc writint(n: int)) begin writint(1) end", "");
    Cli.Result misshapen = run("proc p(proc cursor(row: int)) begin cursor(1) end", "");

    assertThat(misspelt.status()).isEqualTo(1);
    assertThat(misspelt.err()).contains("test.edison:1:13", "did you mean 'proc writeint(");
    assertThat(misshapen.err()).contains("another heading", "proc cursor(row: int; column: int)");
  }

  private String newImage(String... options) {
    String image = folder.resolve("a.dsk").toString();
    execute("", List.of("disk", "new", image), options);
    return image;
  }

  private String write(String text) throws IOException {
    return Files.writeString(folder.resolve("test.edison"), text).toString();
  }

  private Cli.Result run(String text, String input, String... options) throws IOException {
    return execute(input, List.of("run", "--engine", engine, write(text)), options);
  }

  private static Cli.Result execute(String input, List<String> command, String... options) {
    List<String> arguments = new ArrayList<>(command);
    arguments.addAll(List.of(options));
    return Cli.runWithInput(input, arguments.toArray(String[]::new));
  }
}
