package edison.app.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import edison.app.Cli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** The booted system shows what the 1982 system showed, on either processor. */
class RecordedSystemTest {
  private static final Path SERVICES = Cli.CONFORMANCE.resolve("services");
  private static final Path DIALOGUES = Cli.CONFORMANCE.resolve("dialogues");

  @TempDir Path folder;
  private String system;
  private String data;

  @BeforeEach
  void makeTheSystemDiskette() {
    system = folder.resolve("0.dsk").toString();
    data = folder.resolve("1.dsk").toString();
    succeed("", "disk", "new", "--system", system);
  }

  static Stream<Arguments> services() throws IOException {
    return onBothEngines(namesIn(SERVICES, ".edison"));
  }

  static Stream<Arguments> dialogues() throws IOException {
    return onBothEngines(namesIn(DIALOGUES, ".keys"));
  }

  @ParameterizedTest
  @MethodSource("services")
  void aCommandIsServed(String name, String engine) throws IOException {
    succeed("", "disk", "new", data);
    install(SERVICES, name);
    Path libraries = SERVICES.resolve(name + ".lib");
    if (Files.exists(libraries)) {
      namesIn(libraries, ".edison").forEach(library -> install(libraries, library));
    }

    String screen = boot(engine, "s" + name + "\n" + recorded(SERVICES, name + ".keys"));

    assertThat(screen)
        .contains("Command = " + name + "\n" + comparable(recorded(SERVICES, name + ".screen")));
  }

  @ParameterizedTest
  @MethodSource("dialogues")
  void aDialogueGoesTheSameWay(String name, String engine) throws IOException {
    String start = recorded(DIALOGUES, name + ".start").strip();
    Files.write(
        Path.of(data), Files.readAllBytes(Cli.CONFORMANCE.resolve("diskettes/" + start + ".dsk")));

    assertThat(boot(engine, recorded(DIALOGUES, name + ".keys")))
        .isEqualTo(comparable(recorded(DIALOGUES, name + ".screen")));
    succeed("", "disk", "check", data);
  }

  private void install(Path cases, String name) {
    String code = folder.resolve(name + ".code").toString();
    succeed("", "compile", cases.resolve(name + ".edison").toString(), "-o", code);
    succeed("", "disk", "put", system, code);
  }

  private String boot(String engine, String keys) {
    return comparable(succeed(keys, "boot", "--engine", engine, system, data));
  }

  private static String succeed(String input, String... arguments) {
    Cli.Result result = Cli.runWithInput(input, arguments);
    assertThat(result.status()).as(result.err()).isZero();
    return result.out();
  }

  /** A line of the system's own text is no part of its behaviour. */
  private static String comparable(String screen) {
    return screen.replace("\r\n", "\n").replaceAll("system line \007\\d+", "system line");
  }

  private static String recorded(Path cases, String name) throws IOException {
    Path file = cases.resolve(name);
    return name.endsWith(".keys") && !Files.exists(file) ? "" : Files.readString(file, ISO_8859_1);
  }

  private static List<String> namesIn(Path cases, String ending) throws IOException {
    try (Stream<Path> files = Files.list(cases)) {
      return files
          .map(file -> file.getFileName().toString())
          .filter(name -> name.endsWith(ending))
          .map(name -> name.replace(ending, ""))
          .sorted()
          .toList();
    }
  }

  private static Stream<Arguments> onBothEngines(List<String> names) {
    return names.stream()
        .flatMap(name -> Stream.of(Arguments.of(name, "core"), Arguments.of(name, "pdp11")));
  }
}
