package edison.app.workbench.document;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import edison.compiler.source.LineEnd;
import edison.compiler.source.SourceText;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HostFileTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "UTF-8, false, LF", "UTF-8, true, CRLF", "UTF-16LE, true, CRLF", "UTF-16BE, true, LF",
    "UTF-16LE, false, LF", "UTF-32LE, true, LF", "windows-1252, false, CRLF", "UTF-8, false, CR"
  })
  void keepsEncodingMarkAndLineEnds(String charset, boolean marked, LineEnd end)
      throws IOException {
    Function<String, byte[]> saved =
        text ->
            ((marked ? "\ufeff" : "") + text.replace("\n", end.characters()))
                .getBytes(Charset.forName(charset));
    Path path = Files.write(folder.resolve("a.edison"), saved.apply("\"café\"\nproc a\n"));
    HostFile file = new HostFile(path);

    assertThat(file.read()).isEqualTo("\"café\"\nproc a\n");
    file.write("\"café\"\nproc b\nbegin\n");

    assertThat(path).hasBinaryContent(saved.apply("\"café\"\nproc b\nbegin\n"));
  }

  @Test
  void untouchedLinesKeepTheirEndsInAFileThatMixesThem() throws IOException {
    Path path = Files.writeString(folder.resolve("a"), "a\r\nb\nc\nd\ne\r\nf\u001a");
    HostFile file = new HostFile(path);

    file.write(file.read().replace("c", "c1\nc2"));

    assertThat(Files.readString(path)).isEqualTo("a\r\nb\nc1\nc2\nd\ne\r\nf\u001a");
  }

  @Test
  void refusesWhatIsNoText() throws IOException {
    Path picture =
        Files.write(folder.resolve("p"), new byte[] {-119, 'P', 'N', 'G', 0, 0, 0, 13, 1});

    assertThatThrownBy(new HostFile(picture)::read).hasMessageEndingWith("it is not a text");
    assertThatThrownBy(new HostFile(folder)::read).hasMessageEndingWith("not an ordinary file");
    assertThatThrownBy(new HostFile(folder.resolve("x"))::read)
        .hasMessageEndingWith("no such file");
  }

  @Test
  void opensATextUpToTheCompilersLimit() throws IOException {
    Path path = Files.writeString(folder.resolve("a"), " ".repeat(SourceText.MAX_LENGTH));
    assertThat(new HostFile(path).read()).hasSize(SourceText.MAX_LENGTH);

    Files.writeString(path, " ", StandardOpenOption.APPEND);
    assertThatThrownBy(new HostFile(path)::read).hasMessageEndingWith("at most 4 MB");
  }
}
