package edison.vm.inspect;

import edison.vm.core.process.Activation;
import edison.vm.symbols.Shape;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Finds the variables that a piece of a program names. A subscript that is one name or number is
 * worked out; of any other the whole array is given, and the variables in the subscript.
 */
final class Designators {
  private static final Pattern STRING_OR_COMMENT =
      Pattern.compile("'[^']*'|\"[^\"]*\"|\\{[^}]*}|--.*");

  /** A name of occam may hold dots, which in the other languages select a field. */
  private static final Pattern NAME = Pattern.compile("(?<![\\w.#])[A-Za-z]\\w*+(?:\\.\\w++)*+");

  private static final Pattern SELECTOR =
      Pattern.compile("\\s*\\[\\s*(\\w+(?:\\.\\w+)*+)\\s*]|\\.(\\w+)");

  private final Scope scope;
  private final Activation call;

  private Designators(Scope scope, Activation call) {
    this.scope = scope;
    this.call = call;
  }

  static List<Place> in(String phrase, Scope scope, Activation call) {
    String text =
        STRING_OR_COMMENT.matcher(phrase).replaceAll(" ").replace("(.", "[").replace(".)", "]");
    Designators designators = new Designators(scope, call);
    Set<Place> places = new LinkedHashSet<>();
    Matcher name = NAME.matcher(text);
    Matcher selector = SELECTOR.matcher(text);
    int from = 0;
    while (name.find(from)) {
      from = name.end();
      Optional<Place> part = designators.named(name.group());
      Optional<Place> place = part;
      while (part.isPresent() && selector.region(from, text.length()).lookingAt()) {
        part =
            selector.group(1) == null
                ? part.get().field(selector.group(2))
                : designators.element(part.get(), selector.group(1));
        if (part.isPresent()) {
          place = part;
          from = selector.end();
        }
      }
      place.ifPresent(places::add);
    }
    return List.copyOf(places);
  }

  private Optional<Place> named(String name) {
    int dot = name.lastIndexOf('.');
    Optional<Place> whole = scope.lookUp(name, call);
    return whole.isPresent() || dot < 0
        ? whole
        : named(name.substring(0, dot)).flatMap(record -> record.field(name.substring(dot + 1)));
  }

  private Optional<Place> element(Place array, String subscript) {
    if (subscript.matches("\\d{1,9}")) {
      return array.element(Integer.parseInt(subscript));
    } else if (array.shape() instanceof Shape.ArrayOf shape
        && shape.index() instanceof Shape.Enumeration index
        && index.symbols().contains(subscript)) {
      return array.element(index.symbols().indexOf(subscript));
    }
    return named(subscript).flatMap(index -> array.element(scope.wordAt(index.position())));
  }
}
