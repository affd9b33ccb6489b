package edison.compiler.editing;

import edison.compiler.Compilation;
import edison.compiler.Language;
import edison.compiler.diagnostic.Diagnostic;
import edison.compiler.scope.Declaration;
import edison.compiler.scope.NameIndex;
import edison.compiler.scope.OutlineItem;
import edison.compiler.source.SourceText;
import edison.compiler.source.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** One version of a text, compiled. It never changes, so any thread may make it and ask it. */
public final class Analysis {
  /** A word that may be written at a place: a name with its declaration, or a keyword. */
  public record Candidate(String word, Optional<Declaration> declaration) {}

  private final Language language;
  private final Compilation compilation;
  private final Blocks blocks;
  private final List<Fold> folds;

  public Analysis(Language language, SourceText source) {
    this.language = language;
    compilation = language.compile(source);
    blocks = new Blocks(language.syntax(), source.text(), source.text().length());
    folds = Fold.allOf(language.syntax(), compilation, blocks);
  }

  public Language language() {
    return language;
  }

  public Compilation compilation() {
    return compilation;
  }

  public SourceText source() {
    return compilation.source();
  }

  /** Whether this is the analysis of a text, whatever line ends that has. */
  public boolean describes(String name, String text) {
    return source().name().equals(name) && source().text().equals(SourceText.of(name, text).text());
  }

  public List<Diagnostic> diagnostics() {
    return compilation.diagnostics();
  }

  public List<OutlineItem> outline() {
    return compilation.names().outline();
  }

  /** In the order of the text, each before those that lie within it. */
  public List<Fold> folds() {
    return folds;
  }

  /** The words of the closed block that has one of them at a caret, such as if, else and end. */
  public List<Span> matchingWordsAt(int index) {
    return blocks.withWordAt(index).map(block -> List.copyOf(block.words())).orElse(List.of());
  }

  /** The next of the matching words at a caret; the first follows the last. */
  public Optional<Span> nextMatchingWord(int index) {
    return next(matchingWordsAt(index), index);
  }

  /** The place of the next diagnostic; the first follows the last. */
  public Optional<Span> nextProblem(int index) {
    return next(diagnostics().stream().map(Diagnostic::span).toList(), index);
  }

  /** The name that a caret is in or next to, if the compiler has understood it. */
  public Optional<NameIndex.Occurrence> nameAt(int index) {
    return compilation.names().occurrenceAt(index);
  }

  public Optional<Declaration> declarationAt(int index) {
    return nameAt(index).map(NameIndex.Occurrence::declaration);
  }

  /** Where the name at an index is declared and used, in the order of the text. */
  public List<Span> occurrencesAt(int index) {
    return declarationAt(index).map(compilation.names()::occurrencesOf).orElse(List.of());
  }

  /** The part of a word that lies before an index, which a completion takes the place of. */
  public Span wordBefore(int index) {
    int start = index;
    while (start > 0
        && language.syntax().spelling().continuesName(source().text().charAt(start - 1))) {
      start--;
    }
    return new Span(start, index);
  }

  /** For a word that starts at an index: the names in scope there, and then the keywords. */
  public List<Candidate> candidatesAt(int index) {
    boolean capitals = language.syntax().spelling().capitalKeywords();
    return Stream.concat(
            compilation.names().visibleAt(index).stream()
                .map(name -> new Candidate(name.name(), Optional.of(name))),
            language.syntax().keywords().stream()
                .sorted()
                .map(word -> capitals ? word.toUpperCase(Locale.ROOT) : word)
                .map(word -> new Candidate(word, Optional.empty())))
        .toList();
  }

  /** The mistakes at an index, or else the declaration of the name there; a line for each. */
  public List<String> explain(int index) {
    List<String> lines = new ArrayList<>();
    for (Diagnostic diagnostic : diagnostics()) {
      if (diagnostic.span().touches(index)) {
        lines.add(diagnostic.message());
        for (Diagnostic.Note note : diagnostic.notes()) {
          lines.add("line " + source().line(note.span().start()) + ": " + note.text());
        }
        diagnostic.help().ifPresent(lines::add);
      }
    }
    if (lines.isEmpty()) {
      declarationAt(index).ifPresent(declaration -> lines.add(declaration.description()));
    }
    return lines;
  }

  private static Optional<Span> next(List<Span> places, int index) {
    return Stream.concat(places.stream().filter(place -> place.start() > index), places.stream())
        .findFirst();
  }
}
