package edison.disks.prefix;

import static java.util.stream.Collectors.joining;

import edison.compiler.Compilation;
import edison.compiler.diagnostic.Diagnostic;
import edison.compiler.diagnostic.Mistake;
import edison.compiler.scope.Declaration;
import edison.compiler.scope.NearestName;
import edison.compiler.source.Span;
import edison.vm.code.ObjectCode;
import edison.vm.symbols.Parameter;
import edison.vm.symbols.Shape;
import edison.vm.symbols.SourceRange;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** Tells the user what a parameter that matches no service was probably meant to be. */
final class LikelyServices {
  private static final int MOST_SHOWN = 4;

  private LikelyServices() {}

  static Diagnostic mistake(Parameter parameter, Compilation compilation) {
    String name = parameter.name().toLowerCase(Locale.ROOT);
    Span place = placeOf(name, compilation);
    List<Service> namesakes = all().filter(service -> service.name().equals(name)).toList();
    if (!namesakes.isEmpty()) {
      return Diagnostic.error(
              Mistake.INVALID_TYPE, place, "the service " + name + " has another heading")
          .withHelp("write " + declarations(namesakes));
    }
    List<Service> likely = likely(name, parameter);
    return Diagnostic.error(
            Mistake.UNDECLARED_NAME, place, "there is no service called " + parameter.name())
        .withHelp(
            likely.isEmpty()
                ? "the services are " + all().map(Service::name).distinct().collect(joining(", "))
                : "did you mean " + declarations(likely) + "?");
  }

  /** A slip of the pen comes first, then a related name, then the same shape. */
  private static List<Service> likely(String name, Parameter parameter) {
    Optional<String> nearest = NearestName.among(all().map(Service::name).toList(), name);
    return Stream.of(
            all().filter(service -> nearest.equals(Optional.of(service.name()))),
            all().filter(service -> areRelated(name, service.name())),
            all().filter(service -> service.fits(parameter)))
        .flatMap(services -> services)
        .distinct()
        .limit(MOST_SHOWN)
        .toList();
  }

  private static boolean areRelated(String name, String service) {
    return name.contains(service) || (name.length() > 3 && service.contains(name));
  }

  private static Stream<Service> all() {
    return Stream.concat(
        Stream.of(Service.INPUT, Service.OUTPUT), StandardPrefix.SERVICES.stream());
  }

  private static String declarations(List<Service> services) {
    String types =
        services.stream()
            .flatMap(service -> arraysIn(service.parameter().shape()))
            .distinct()
            .map(LikelyServices::declaration)
            .collect(joining(" and "));
    return services.stream()
            .map(service -> "'" + declaration(service.parameter()) + "'")
            .collect(joining(" or "))
        + (types.isEmpty() ? "" : ", after " + types);
  }

  private static String declaration(Parameter parameter) {
    if (!(parameter.shape() instanceof Shape.Heading heading)) {
      String prefix = parameter.byReference() ? "var " : "";
      return prefix + parameter.name() + ": " + parameter.shape().name();
    }
    String list =
        heading.parameters().stream().map(LikelyServices::declaration).collect(joining("; "));
    return "proc "
        + parameter.name()
        + (list.isEmpty() ? "" : "(" + list + ")")
        + heading.result().map(result -> ": " + result.name()).orElse("");
  }

  /** Only lengths must agree, so {@code int} does for the words of an opaque array. */
  private static String declaration(Shape.ArrayOf array) {
    String element = array.element() instanceof Shape.Scalar ? array.element().name() : "int";
    return "'array %s [%s:%s] (%s)'".formatted(array.name(), array.lower(), array.upper(), element);
  }

  private static Stream<Shape.ArrayOf> arraysIn(Shape shape) {
    if (shape instanceof Shape.Heading heading) {
      return Stream.concat(
              heading.parameters().stream().map(Parameter::shape), heading.result().stream())
          .flatMap(LikelyServices::arraysIn);
    }
    return shape instanceof Shape.ArrayOf array ? Stream.of(array) : Stream.empty();
  }

  private static Span placeOf(String name, Compilation compilation) {
    SourceRange program =
        compilation
            .program()
            .orElseThrow()
            .symbols()
            .routineAt(ObjectCode.ENTRY)
            .orElseThrow()
            .where();
    return compilation.names().visibleAt(program.end() - 1).stream()
        .filter(declaration -> declaration.name().equalsIgnoreCase(name))
        .map(Declaration::place)
        .flatMap(Optional::stream)
        .findFirst()
        .orElse(new Span(program.start(), program.start()));
  }
}
