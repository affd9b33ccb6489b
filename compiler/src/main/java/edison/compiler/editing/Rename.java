package edison.compiler.editing;

import edison.compiler.Compilation;
import edison.compiler.Syntax;
import edison.compiler.diagnostic.Diagnostic;
import edison.compiler.scope.Declaration;
import edison.compiler.source.SourceText;
import edison.compiler.source.Span;
import edison.compiler.source.TextEdit;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Gives a declaration another name. It knows no language's rules of scope: it compiles the changed
 * text, and requires every name there to stand for what it stood for before.
 */
public final class Rename {
  private final Analysis analysis;
  private final SourceText source;
  private final String name;
  private final List<TextEdit> edits;

  private Rename(Analysis analysis, List<Span> places, String name) {
    this.analysis = analysis;
    this.source = analysis.source();
    this.name = name;
    this.edits = places.stream().map(place -> new TextEdit(place, name)).toList();
  }

  /** Why the name at an index cannot be changed, whatever the new one may be. */
  public static Optional<String> obstacleAt(Analysis analysis, int index) {
    Optional<Diagnostic> error = firstError(analysis.compilation());
    if (error.isPresent()) {
      int line = analysis.source().line(error.get().span().start());
      return Optional.of(
          "First mend the mistake in line " + line + ", which may hide a use of the name.");
    }
    Optional<Declaration> declaration = analysis.declarationAt(index);
    if (declaration.isEmpty()) {
      return Optional.of("There is no name here that can be changed.");
    }
    return declaration
        .filter(standard -> standard.place().isEmpty())
        .map(standard -> "'" + standard.name() + "' is a standard name.");
  }

  /** Changes the name at an index, in its declaration and all its uses. */
  public static Change of(Analysis analysis, int index, String name) {
    Rename rename = new Rename(analysis, analysis.occurrencesAt(index), name);
    return obstacleAt(analysis, index)
        .or(rename::misspelling)
        .or(rename::changeOfMeaning)
        .<Change>map(Change.Refused::new)
        .orElseGet(() -> new Change.Edits(rename.edits));
  }

  private Optional<String> misspelling() {
    Syntax syntax = analysis.language().syntax();
    String language = analysis.language().name();
    String signs = syntax.spelling().nameSigns();
    if (syntax.keywords().contains(new Lexer(syntax).spelling(name))) {
      return Optional.of("'" + name + "' is a reserved word of " + language + ".");
    }
    return name.matches("[A-Za-z][A-Za-z0-9" + Pattern.quote(signs) + "]*")
        ? Optional.empty()
        : Optional.of(
            "A name in %s is a letter from a to z, and then such letters, digits and '%s'."
                .formatted(language, signs));
  }

  private Optional<String> changeOfMeaning() {
    Compilation after =
        analysis
            .language()
            .compile(SourceText.of(source.name(), TextEdit.apply(edits, source.text())));
    return clash(after).or(() -> capture(after)).or(() -> changeOfService(after));
  }

  private Optional<String> clash(Compilation after) {
    return firstError(after)
        .map(
            error ->
                "The name '%s' would make a mistake in line %d: %s."
                    .formatted(name, after.source().line(error.span().start()), error.message()));
  }

  private Optional<String> capture(Compilation after) {
    Set<Use> uses = usesOf(after, IntUnaryOperator.identity());
    return usesOf(analysis.compilation(), moves()).stream()
        .filter(use -> !uses.contains(use))
        .min(Comparator.comparingInt(Use::start))
        .map(use -> describeCapture(after, use.start()));
  }

  private String describeCapture(Compilation after, int start) {
    String captor =
        after
            .names()
            .occurrenceAt(start)
            .flatMap(use -> use.declaration().place())
            .map(place -> "what line " + after.source().line(place.start()) + " declares")
            .orElse("something else");
    return "In line %d, '%s' would then stand for %s."
        .formatted(after.source().line(start), name, captor);
  }

  private Optional<String> changeOfService(Compilation after) {
    return parameters(after).equals(parameters(analysis.compilation()))
        ? Optional.empty()
        : Optional.of("The name of a program's parameter says which service it is given.");
  }

  /** Where each start of a name comes to lie. Every edit has the same length, before and after. */
  private IntUnaryOperator moves() {
    int[] starts = edits.stream().mapToInt(edit -> edit.span().start()).toArray();
    int growth = name.length() - edits.get(0).span().length();
    return index -> {
      int found = Arrays.binarySearch(starts, index);
      return index + growth * (found >= 0 ? found : -found - 1);
    };
  }

  /** Where a name starts, and where its declaration does unless it is standard. */
  private record Use(int start, Optional<Integer> declared) {}

  private static Set<Use> usesOf(Compilation compilation, IntUnaryOperator move) {
    return compilation.names().occurrences().stream()
        .map(
            name ->
                new Use(
                    move.applyAsInt(name.span().start()),
                    name.declaration().place().map(place -> move.applyAsInt(place.start()))))
        .collect(Collectors.toSet());
  }

  private static List<String> parameters(Compilation compilation) {
    return compilation.program().stream()
        .flatMap(program -> program.symbols().parameters().stream())
        .map(parameter -> parameter.name().toLowerCase(Locale.ROOT))
        .toList();
  }

  private static Optional<Diagnostic> firstError(Compilation compilation) {
    return compilation.diagnostics().stream().filter(Diagnostic::isError).findFirst();
  }
}
