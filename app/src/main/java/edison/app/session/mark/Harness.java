package edison.app.session.mark;

import edison.app.session.report.Refusal;
import edison.compiler.Language;
import edison.compiler.Syntax;
import edison.compiler.editing.Lexer;
import edison.compiler.source.SourceText;
import edison.compiler.source.Span;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * A program with a place for a submission's declarations.
 *
 * @param mark the comment that marks the place
 */
public record Harness(Language language, SourceText source, Span mark) {
  private static final String MARK = "@submission";

  static Harness read(Path file) {
    Language language = Endings.language(file.toString()).orElseThrow();
    SourceText source;
    try {
      source = SourceText.read(file);
    } catch (IOException problem) {
      throw Refusal.cannotRead(file, problem);
    }
    List<Span> marks = marksIn(source.text(), language.syntax());
    if (marks.size() != 1) {
      Syntax.Comment comment = language.syntax().comments().get(0);
      throw Refusal.unusable(
          "%s must have the mark %s once, where a declaration may stand, and has %s"
              .formatted(
                  file,
                  (comment.open() + MARK + comment.close()).strip(),
                  marks.isEmpty() ? "none" : marks.size()));
    }
    return new Harness(language, source, marks.get(0));
  }

  private static List<Span> marksIn(String text, Syntax syntax) {
    List<Span> marks = new ArrayList<>();
    new Lexer(syntax)
        .scan(
            text,
            text.length(),
            (kind, start, end) -> {
              if (kind == Lexer.Kind.COMMENT && isMark(text.substring(start, end), syntax)) {
                marks.add(new Span(start, end));
              }
            });
    return marks;
  }

  private static boolean isMark(String comment, Syntax syntax) {
    String bare = comment.replaceAll("\\s", "");
    return syntax.comments().stream()
        .anyMatch(kind -> bare.equalsIgnoreCase(kind.open() + MARK + kind.close().strip()));
  }
}
