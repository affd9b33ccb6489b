package edison.app.generated;

import static edison.app.generated.Operator.Scalar.BOOL;
import static edison.app.generated.Operator.Scalar.INT;
import static edison.app.generated.Operator.Scalar.REAL;

import edison.app.generated.Dialect.Place;
import edison.app.generated.Operator.Scalar;
import edison.app.generated.Outcome.Ending;
import edison.app.generated.Terms.Term;
import edison.app.generated.Terms.Variable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * A program that writes, assigns and tests deep expressions: first in a nested procedure, then in
 * the outermost block or a process. Its last statement may be one that must fail.
 */
final class ExpressionProgram {
  private final Dialect dialect;
  private final Dice dice;
  private final Terms terms;
  private final StringBuilder output = new StringBuilder();

  private ExpressionProgram(Dialect dialect, Dice dice) {
    this.dialect = dialect;
    this.dice = dice;
    this.terms = new Terms(dialect, dice);
  }

  static Trial of(Dialect dialect, Dice dice) {
    return new ExpressionProgram(dialect, dice).trial();
  }

  private Trial trial() {
    List<String> inner = block(innerPlaces(), 20);
    List<String> outer = block(dialect.outerPlaces(), 10);
    Optional<String> failure =
        (dice.chance(50) ? dice.part(terms::failure) : Optional.<Term>empty())
            .map(term -> dialect.show(INT).formatted(term.text()));
    failure.ifPresent(outer::add);
    String text = dialect.program(inner, outer, dice.chance(40));
    int line =
        failure
            .map(last -> text.substring(0, text.lastIndexOf(last) + 1).lines().count())
            .orElse(0L)
            .intValue();
    Ending ending = failure.isPresent() ? Ending.RANGE_FAILURE : Ending.ENDED;
    return new Trial(
        dialect.file(), text, new Outcome(ending, line, output.toString()), dialect.ways());
  }

  private List<Place> innerPlaces() {
    List<Place> places = new ArrayList<>(dialect.innerPlaces());
    List<String> cells = places.stream().map(Place::cell).toList();
    dialect.outerPlaces().stream()
        .filter(place -> dialect.allowsAliases() || !cells.contains(place.cell()))
        .forEach(places::add);
    return places;
  }

  private List<String> block(List<Place> places, int most) {
    List<String> statements = new ArrayList<>();
    terms.enter(places, statements);
    dice.several(1, most, this::statements).forEach(statements::addAll);
    return statements;
  }

  private List<String> statements() {
    Scalar type = dice.oneOf(dialect.types());
    return switch (dice.below(3)) {
      case 0 -> List.of(show(type, terms.whole(type)));
      case 1 -> List.of(choice(dialect.takesIntegersAsConditions() ? type : BOOL));
      default -> assignment(type);
    };
  }

  private String show(Scalar type, Term term) {
    output.append(type == REAL ? 1 : (long) term.value()).append(' ');
    return dialect.show(type).formatted(term.text(), terms.literal(type, term.value()).text());
  }

  private String choice(Scalar type) {
    Term condition = terms.whole(type);
    output.append(condition.value() != 0 ? "1 " : "0 ");
    return dice.oneOf(dialect.choices()).formatted(condition.text());
  }

  private List<String> assignment(Scalar type) {
    Variable target = terms.variable(type, dice.below(4));
    Term value = terms.whole(type);
    terms.assign(target, value.value());
    String assignment = target.text() + " := " + value.text();
    return dice.chance(60)
        ? List.of(assignment, show(type, new Term(target.plain(), value.value())))
        : List.of(assignment);
  }
}
