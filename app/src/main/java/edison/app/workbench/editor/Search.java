package edison.app.workbench.editor;

import edison.app.workbench.look.Words;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.fife.ui.rtextarea.RTextArea;
import org.fife.ui.rtextarea.SearchContext;
import org.fife.ui.rtextarea.SearchEngine;
import org.fife.ui.rtextarea.SearchResult;

/** Finds and replaces in a text area. Each operation answers with a few words for the user. */
final class Search {
  /** What to look for. */
  record Query(String text, boolean matchCase, boolean wholeWords, boolean regularExpression) {}

  private final RTextArea area;

  Search(RTextArea area) {
    this.area = area;
  }

  /** Selects the next match, going round at the end, and marks them all. */
  String find(Query query, boolean forward) {
    SearchContext context = context(query, "");
    context.setSearchForward(forward);
    return checked(query, () -> matches(SearchEngine.find(area, context)));
  }

  String replace(Query query, String replacement) {
    return checked(query, () -> matches(SearchEngine.replace(area, context(query, replacement))));
  }

  String replaceAll(Query query, String replacement) {
    SearchContext context = context(query, replacement);
    // Going round would meet the replacements themselves.
    context.setSearchWrap(false);
    return checked(query, () -> SearchEngine.replaceAll(area, context).getCount() + " replaced");
  }

  void clearMarks() {
    SearchEngine.markAll(area, new SearchContext(""));
  }

  private String checked(Query query, Supplier<String> operation) {
    if (query.text().isEmpty()) {
      clearMarks();
      return "";
    }
    try {
      if (query.regularExpression() && Pattern.compile(query.text()).matcher("").matches()) {
        return "The pattern matches empty text";
      }
      return operation.get();
    } catch (PatternSyntaxException e) {
      return e.getDescription();
    } catch (IndexOutOfBoundsException e) {
      return "The replacement names a group that the pattern lacks";
    }
  }

  private static String matches(SearchResult result) {
    int count = result.getMarkedCount();
    return count == 0 ? "No matches" : Words.count(count, "match", "matches");
  }

  private static SearchContext context(Query query, String replacement) {
    SearchContext context = new SearchContext(query.text(), query.matchCase());
    context.setWholeWord(query.wholeWords());
    context.setRegularExpression(query.regularExpression());
    context.setReplaceWith(replacement);
    context.setSearchWrap(true);
    return context;
  }
}
