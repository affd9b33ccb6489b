package edison.app.selfhost;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import edison.app.Cli;
import edison.compiler.Compilation;
import edison.compiler.registry.Languages;
import edison.compiler.source.SourceText;
import edison.vm.diskette.FileContent;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The recorded texts, and what the compiler in Java makes of a text. */
final class Cases {
  private Cases() {}

  static List<Path> in(String folder, String ending) throws IOException {
    try (Stream<Path> files = Files.list(Cli.CONFORMANCE.resolve(folder))) {
      List<Path> found = files.filter(file -> file.toString().endsWith(ending)).sorted().toList();
      if (found.isEmpty()) {
        throw new IOException("there are no cases in " + folder);
      }
      return found;
    }
  }

  static String text(Path file) throws IOException {
    return Files.readString(file, ISO_8859_1);
  }

  static Path beside(Path file, String ending) {
    return file.resolveSibling(file.getFileName().toString().replaceFirst("\\.\\w+$", ending));
  }

  static Compilation onTheHost(String text) {
    return Languages.compile(SourceText.of("text.edison", text));
  }

  static Optional<FileContent> hostCode(String text) throws IOException {
    Compilation compilation = onTheHost(text);
    return compilation.hasErrors()
        ? Optional.empty()
        : Optional.of(FileContent.ofBytes(compilation.program().orElseThrow().code().toBytes()));
  }
}
