package edison.app.workbench.editor;

import edison.app.session.report.Words;
import edison.compiler.source.SourceText;
import edison.compiler.source.Span;
import edison.compiler.source.TextEdit;
import java.util.List;
import java.util.Optional;

/** Finds and replaces in a text area. Each operation answers with a few words for the user. */
final class Search {
  private interface Operation {
    String perform() throws SearchFailure;
  }

  private final CodeArea area;

  Search(CodeArea area) {
    this.area = area;
  }

  /** Selects the next match, going round at the end, and marks them all. */
  String find(Query query, boolean forward) {
    return checked(query, () -> select(query.matches(area.getText()), forward));
  }

  /** Replaces the match that is selected, or else the next one, and selects the one after it. */
  String replace(Query query, String replacement) {
    return checked(
        query,
        () -> {
          List<TextEdit> edits = query.replacements(area.getText(), replacement);
          int from = area.getSelectionStart();
          if (!edits.isEmpty()) {
            TextEdit edit =
                edits.stream()
                    .filter(each -> each.span().start() >= from)
                    .findFirst()
                    .orElse(edits.get(0));
            apply(List.of(edit));
            area.setCaretPosition(edit.span().start() + edit.text().length());
          }
          return select(query.matches(area.getText()), true);
        });
  }

  String replaceAll(Query query, String replacement) {
    return checked(
        query,
        () -> {
          List<TextEdit> edits = query.replacements(area.getText(), replacement);
          apply(edits);
          return edits.size() + " replaced";
        });
  }

  void clearMarks() {
    area.overlay().setFound(List.of());
  }

  private String checked(Query query, Operation operation) {
    clearMarks();
    try {
      return query.text().isEmpty() ? "" : operation.perform();
    } catch (SearchFailure failure) {
      return failure.getMessage();
    }
  }

  /** A text that grew past the limit could be saved, but never opened again. */
  private void apply(List<TextEdit> edits) throws SearchFailure {
    long growth =
        edits.stream()
            .mapToLong(edit -> edit.text().length() - (edit.span().end() - edit.span().start()))
            .sum();
    if (growth > 0 && area.getDocument().getLength() + growth > SourceText.MAX_LENGTH) {
      throw new SearchFailure("The text would grow past " + (SourceText.MAX_LENGTH >> 20) + " MB");
    }
    area.apply(edits);
  }

  private String select(List<Span> matches, boolean forward) {
    if (matches.isEmpty()) {
      return "No matches";
    }
    Span now = area.selection();
    Optional<Span> ahead =
        forward
            ? matches.stream().filter(m -> m.start() >= now.end() && !m.equals(now)).findFirst()
            : matches.stream().filter(m -> m.start() < now.start()).reduce((first, last) -> last);
    Span match = ahead.orElse(matches.get(forward ? 0 : matches.size() - 1));
    area.getFoldManager().ensureOffsetNotInClosedFold(match.start());
    area.getFoldManager().ensureOffsetNotInClosedFold(match.end());
    area.select(match.start(), match.end());
    area.getCaret().setSelectionVisible(true);
    area.overlay().setFound(matches);
    return Words.count(matches.size(), "match", "matches");
  }
}
