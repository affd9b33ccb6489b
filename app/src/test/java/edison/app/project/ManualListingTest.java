package edison.app.project;

import static org.assertj.core.api.Assertions.assertThat;

import edison.app.Cli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The manual shows the code that the compiler emits. */
class ManualListingTest {
  private static final Path OBJECT_CODE = Cli.ROOT.resolve("docs/internals/object-code.md");

  @Test
  void theListingIsThatOfTheProgramAboveIt(@TempDir Path folder) throws IOException {
    Page page = Page.read(OBJECT_CODE);
    Path program = folder.resolve("stars.edison");
    Files.writeString(program, page.blocks("edison").get(0).getLiteral());

    assertThat(Cli.run("disassemble", program.toString()).out())
        .isEqualToNormalizingNewlines(page.blocks("text").get(0).getLiteral());
  }
}
