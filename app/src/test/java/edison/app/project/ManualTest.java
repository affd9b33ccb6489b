package edison.app.project;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import edison.app.Cli;
import edison.app.Shell;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.commonmark.node.FencedCodeBlock;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * The manual's commands print what it shows, its programs compile, and its links lead somewhere.
 */
class ManualTest {
  private static final String CONSOLE = "console";
  private static final String PROMPT = "$ ";

  /** A file's ending for each language that a block can be marked with. */
  private static final Map<String, String> ENDINGS =
      Map.of(
          "edison", ".edison",
          "alva", ".alva",
          "occam", ".occ",
          "superpascal", ".sp",
          "cpas", ".cpas");

  @TempDir Path folder;

  static Stream<Page> pages() throws IOException {
    return Stream.concat(
        Stream.of(Page.readme(), Page.read(Cli.ROOT.resolve("CONTRIBUTING.md"))),
        Page.manual().stream());
  }

  static Stream<Page> pagesWithCommands() throws IOException {
    return pages().filter(page -> !page.blocks(CONSOLE).isEmpty());
  }

  static Stream<Page> pagesWithPrograms() throws IOException {
    return pages()
        .filter(page -> ENDINGS.keySet().stream().anyMatch(name -> !page.blocks(name).isEmpty()));
  }

  /** The blocks of a page run in order and in one folder, as a reader would type them. */
  @ParameterizedTest
  @MethodSource("pagesWithCommands")
  @DisabledOnOs(OS.WINDOWS)
  void commandsPrintWhatIsShown(Page page) throws IOException {
    copyExamples(folder.resolve("examples"));
    copyExamples(folder.resolve("sample-disks/examples"));
    Files.createSymbolicLink(folder.resolve("edison"), Path.of("bin/edison"));

    for (FencedCodeBlock block : page.blocks(CONSOLE)) {
      assertThat(replay(block.getLiteral())).as("%s", page).isEqualTo(trim(block.getLiteral()));
    }
  }

  @ParameterizedTest
  @MethodSource("pagesWithPrograms")
  void programsCompile(Page page) throws IOException {
    for (var language : ENDINGS.entrySet()) {
      for (FencedCodeBlock block : page.blocks(language.getKey())) {
        Path file =
            Files.writeString(folder.resolve("a" + language.getValue()), block.getLiteral());

        assertThat(Cli.run("check", file.toString()))
            .as("%s:%n%s", page, block.getLiteral())
            .isEqualTo(new Cli.Result(0, "", ""));
      }
    }
  }

  @ParameterizedTest
  @MethodSource("pages")
  void linksLeadSomewhere(Page page) {
    assertThat(page.links()).as("%s", page).filteredOn(link -> !exists(page, link)).isEmpty();
  }

  @Test
  void theReadmeListsEveryPage() throws IOException {
    List<String> pages = Page.manual().stream().map(Page::toString).toList();

    assertThat(Page.readme().links()).containsAll(pages);
  }

  private static boolean exists(Page page, String link) {
    String[] parts = link.split("#", 2);
    Path file = parts[0].isEmpty() ? page.file() : page.file().resolveSibling(parts[0]);
    return Files.exists(file)
        && (parts.length == 1 || Page.read(file).anchors().contains(parts[1]));
  }

  /** Runs the commands of a block, and gives the block that a terminal would show. */
  private String replay(String block) throws IOException {
    StringBuilder shown = new StringBuilder();
    for (String line : block.lines().filter(line -> line.startsWith(PROMPT)).toList()) {
      Process command = Shell.start(folder, line.substring(PROMPT.length()));
      command.getOutputStream().close();
      String output = new String(command.getInputStream().readAllBytes(), UTF_8);
      shown.append(line).append('\n');
      output.lines().forEach(printed -> shown.append(printed).append('\n'));
    }
    return trim(shown.toString());
  }

  /** A page cannot show spaces at the end of a line. */
  private static String trim(String text) {
    return text.replaceAll("(?m) +$", "");
  }

  private static void copyExamples(Path copy) throws IOException {
    Path examples = Cli.ROOT.resolve("sample-disks/examples");
    Files.createDirectories(copy.getParent());
    try (Stream<Path> files = Files.walk(examples)) {
      for (Path file : files.toList()) {
        Files.copy(file, copy.resolve(examples.relativize(file)));
      }
    }
  }
}
