package edison.compiler.edison.model;

import edison.vm.symbols.Parameter;
import edison.vm.symbols.Shape;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;

/**
 * The parameters and result of a procedure.
 *
 * @param words the length of all the arguments
 */
public record Heading(List<Formal> parameters, int words, Optional<Type> result) {
  /** How well two headings agree, from best to worst. */
  public enum Match {
    SAME,
    /** The arguments lie in the same words, but their types differ. */
    OTHER_TYPES,
    OTHER_LAYOUT;

    Match or(Match other) {
      return compareTo(other) > 0 ? this : other;
    }
  }

  public Match match(Heading other) {
    if (parameters.size() != other.parameters.size()
        || result.isPresent() != other.result.isPresent()) {
      return Match.OTHER_LAYOUT;
    }
    Match worst = result.isPresent() ? match(result.get(), other.result.get()) : Match.SAME;
    for (int index = 0; index < parameters.size(); index++) {
      worst = worst.or(match(parameters.get(index), other.parameters.get(index)));
    }
    return worst;
  }

  private static Match match(Formal one, Formal other) {
    if (one instanceof Procedure first && other instanceof Procedure second) {
      return first.heading().match(second.heading());
    }
    if (one instanceof Variable first
        && other instanceof Variable second
        && first.isReference() == second.isReference()) {
      Match types = match(first.type(), second.type());
      return first.isReference() && types != Match.SAME ? Match.OTHER_TYPES : types;
    }
    return Match.OTHER_LAYOUT;
  }

  private static Match match(Type one, Type other) {
    if (one.fits(other)) {
      return Match.SAME;
    }
    return one.words() == other.words() ? Match.OTHER_TYPES : Match.OTHER_LAYOUT;
  }

  public Shape.Heading shape() {
    List<Parameter> shapes = new ArrayList<>();
    for (Formal formal : parameters) {
      shapes.add(formal.parameter());
    }
    return new Shape.Heading(
        shapes, result.isPresent() ? Optional.of(result.get().shape()) : Optional.empty());
  }

  /** The heading as it is written behind the procedure's name. */
  String text() {
    StringJoiner list = new StringJoiner("; ", "(", ")").setEmptyValue("");
    for (Formal formal : parameters) {
      list.add(formal.declaration());
    }
    return list + result.map(type -> ": " + type.name()).orElse("");
  }
}
