package edison.compiler.edison;

import static org.assertj.core.api.Assertions.assertThat;

import edison.compiler.registry.Languages;
import edison.compiler.source.SourceText;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Each file in {@code messages} holds a text, a line of dashes, and all that is said of it. */
class MessagesTest {
  static List<Path> cases() throws IOException, URISyntaxException {
    try (Stream<Path> files =
        Files.list(Path.of(MessagesTest.class.getResource("/messages").toURI()))) {
      return files.sorted().toList();
    }
  }

  @ParameterizedTest
  @MethodSource("cases")
  void saysExactlyWhatTheFileShows(Path file) throws IOException {
    String[] parts = Files.readString(file).replace("\r\n", "\n").split("(?m)^-----\n", 2);

    assertThat(Languages.EDISON.compile(SourceText.of("text", parts[0])).messages())
        .isEqualTo(parts[1]);
  }
}
