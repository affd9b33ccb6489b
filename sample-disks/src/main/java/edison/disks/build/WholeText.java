package edison.disks.build;

import edison.compiler.Compilation;
import edison.compiler.alva.Alva;
import edison.compiler.alva.Assembly;
import edison.compiler.diagnostic.Diagnostic;
import edison.compiler.registry.Languages;
import edison.compiler.source.SourceText;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A text with the parts that it includes in their places. Edison has no include, so a diskette
 * holds only whole texts; each line remembers where it came from, for messages.
 */
final class WholeText {
  private static final Pattern INCLUDE = Pattern.compile("\\s*\"include ([a-z0-9_/]+)\"\\s*");
  private static final int MOST_MISTAKES_SHOWN = 20;

  private record Line(String text, String origin) {}

  private final Path file;
  private final Path parts;
  private final List<Line> lines = new ArrayList<>();
  private final Deque<Path> including = new ArrayDeque<>();

  WholeText(Path file, Path parts) throws IOException {
    this.file = file;
    this.parts = parts;
    append(file);
  }

  String text() {
    StringBuilder text = new StringBuilder();
    lines.forEach(line -> text.append(line.text()).append('\n'));
    return text.toString();
  }

  /** Compiles the text. A sample sets an example, so a warning counts as a mistake. */
  Compilation compile() throws BuildException {
    Compilation compilation = Languages.compile(SourceText.of(file.toString(), text()));
    refuse(compilation.source(), compilation.diagnostics());
    return compilation;
  }

  /** Assembles the text, and gives the store image. */
  byte[] assemble() throws BuildException {
    Assembly assembly = Alva.assemble(SourceText.of(file.toString(), text()));
    refuse(assembly.compilation().source(), assembly.compilation().diagnostics());
    return assembly.image();
  }

  private void refuse(SourceText source, List<Diagnostic> diagnostics) throws BuildException {
    if (diagnostics.isEmpty()) {
      return;
    }
    StringBuilder message = new StringBuilder("mistakes in " + file);
    for (Diagnostic diagnostic : diagnostics.stream().limit(MOST_MISTAKES_SHOWN).toList()) {
      int start = diagnostic.span().start();
      Line line = lines.get(Math.min(source.line(start), lines.size()) - 1);
      message.append(
          "\n%s:%s: %s".formatted(line.origin(), source.column(start), diagnostic.message()));
    }
    throw new BuildException(message.toString());
  }

  private void append(Path piece) throws IOException {
    including.push(piece);
    int number = 0;
    for (String text : Files.readAllLines(piece)) {
      number++;
      Matcher include = INCLUDE.matcher(text);
      if (include.matches()) {
        include(parts.resolve(include.group(1) + ".edison"), piece + ":" + number);
      } else {
        lines.add(new Line(text, piece + ":" + number));
      }
    }
    including.pop();
  }

  private void include(Path part, String origin) throws IOException {
    if (!Files.exists(part)) {
      throw new BuildException(origin + ": there is no part " + part);
    } else if (including.contains(part)) {
      throw new BuildException(origin + ": " + part + " includes itself");
    }
    append(part);
  }
}
