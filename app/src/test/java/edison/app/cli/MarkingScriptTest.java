package edison.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import edison.app.Cli;
import edison.app.Shell;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The manual's script prints what the manual says it does. */
@DisabledOnOs(OS.WINDOWS)
class MarkingScriptTest {
  private static final List<String> ANSWERS =
      List.of(
          "write(c)",
          "write('?')",
          "write(d)",
          "when c = '?' do write(c) end",
          "while c <> '?' do skip end");

  @Test
  void marksAClass(@TempDir Path folder) throws IOException {
    String page = Files.readString(Cli.ROOT.resolve("docs/guide/command-line.md"));
    String section = page.substring(page.indexOf("## Marking"));
    Files.writeString(folder.resolve("mark"), block(section, "sh"));
    Files.writeString(folder.resolve("input"), "abc");
    Files.writeString(folder.resolve("expected"), "a");
    Path programs = Files.createDirectory(folder.resolve("class"));
    for (int i = 0; i < ANSWERS.size(); i++) {
      Files.writeString(
          programs.resolve("s" + (i + 1) + ".edison"),
          "proc first(proc read(var c: char); proc write(c: char))\nvar c: char\nbegin read(c); "
              + ANSWERS.get(i)
              + " end");
    }

    Process marking = Shell.start(folder, "sh mark class input expected");

    assertThat(marking.getInputStream()).asString(UTF_8).isEqualTo(block(section, "text"));
  }

  private static String block(String section, String language) {
    int start = section.indexOf('\n', section.indexOf("```" + language)) + 1;
    return section.substring(start, section.indexOf("```", start));
  }
}
