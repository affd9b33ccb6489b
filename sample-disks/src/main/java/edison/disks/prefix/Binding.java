package edison.disks.prefix;

import edison.compiler.Compilation;
import edison.compiler.Program;
import edison.compiler.diagnostic.Diagnostic;
import edison.compiler.diagnostic.DiagnosticText;
import edison.vm.code.InvalidCodeException;
import edison.vm.code.ObjectCode;
import edison.vm.symbols.Parameter;
import edison.vm.symbols.Shape;
import edison.vm.symbols.Variable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * A program, and the service that each of its parameters stands for.
 *
 * @param resultBytes the length of its result, should the program be a function
 */
public record Binding(ObjectCode code, List<Service> services, int resultBytes) {
  private static final List<Service> STREAMS = List.of(Service.INPUT, Service.OUTPUT);
  private static final List<Service> BUILT_IN =
      List.of(Service.INPUT, Service.OUTPUT, Service.CHOICE);
  private static final List<String> TERMINAL_SERVICES =
      List.of("accept", "pause", "select", "cursor", "erase");

  public Binding {
    services = List.copyOf(services);
  }

  /** Binds a compiled text by names and shapes; the whole prefix may have any names. */
  public static Binding of(Compilation compilation) throws BindingException {
    Program program = compilation.program().orElseThrow();
    List<Parameter> parameters = program.symbols().parameters();
    if (program.code().parameterBytes() == Service.PREFIX_BYTES
        && Service.fit(parameters, StandardPrefix.parameters())) {
      return new Binding(program.code(), StandardPrefix.SERVICES, resultBytes(program));
    }
    List<Service> services = new ArrayList<>();
    List<Diagnostic> mistakes = new ArrayList<>();
    for (Parameter parameter : parameters) {
      // No lambdas here: linking the first one would slow every short run.
      Optional<Service> service = serviceFor(parameter, BUILT_IN);
      if (service.isEmpty()) {
        service = serviceFor(parameter, StandardPrefix.SERVICES);
      }
      if (service.isEmpty()) {
        service = streamShapedLike(parameter);
      }
      if (service.isPresent()) {
        services.add(service.get());
      } else {
        mistakes.add(LikelyServices.mistake(parameter, compilation));
      }
    }
    if (!mistakes.isEmpty()) {
      String message = DiagnosticText.render(compilation.source(), mistakes);
      throw new BindingException(message.stripTrailing(), mistakes);
    }
    return new Binding(program.code(), services, resultBytes(program));
  }

  /** Binds an object file, which has no names, by the length of its parameters. */
  public static Binding of(ObjectCode code) throws InvalidCodeException {
    return switch (code.parameterBytes()) {
      case 0 -> new Binding(code, List.of(), 0);
      case Service.RUNNER_BYTES - Service.PREFIX_BYTES -> new Binding(code, STREAMS, 0);
      case Service.PREFIX_BYTES -> new Binding(code, StandardPrefix.SERVICES, 0);
      default ->
          throw new InvalidCodeException(
              "its parameters take "
                  + code.parameterBytes()
                  + " bytes, and an object file must have none, (read, write) or the standard"
                  + " prefix; 'edison compile --command' gives it the prefix");
    };
  }

  private static Optional<Service> serviceFor(Parameter parameter, List<Service> services) {
    for (Service service : services) {
      if (service.name().equalsIgnoreCase(parameter.name()) && service.fits(parameter)) {
        return Optional.of(service);
      }
    }
    return Optional.empty();
  }

  /** The name of a service is left to {@link LikelyServices}: its heading is the mistake. */
  private static Optional<Service> streamShapedLike(Parameter parameter) {
    boolean isTaken =
        StandardPrefix.SERVICES.stream()
            .anyMatch(service -> service.name().equalsIgnoreCase(parameter.name()));
    return STREAMS.stream()
        .filter(stream -> !isTaken && stream.fits(parameter) && takesCharacter(parameter))
        .findFirst();
  }

  private static boolean takesCharacter(Parameter parameter) {
    return parameter.shape() instanceof Shape.Heading heading
        && heading.parameters().get(0).shape() instanceof Shape.Scalar scalar
        && scalar.meaning() == Shape.Meaning.CHARACTER;
  }

  private static int resultBytes(Program program) {
    for (Variable variable :
        program.symbols().routineAt(ObjectCode.ENTRY).orElseThrow().variables()) {
      if (variable.role() == Variable.Role.RESULT) {
        return 2 * variable.shape().words();
      }
    }
    return 0;
  }

  /** Whether the program asks for more than standard input and output. */
  public boolean needsSystem() {
    for (Service service : services) {
      if (service.isOfPrefix()) {
        return true;
      }
    }
    return false;
  }

  /** Whether the program takes single keys, edits lines or moves the cursor. */
  public boolean needsTerminal() {
    for (Service service : services) {
      if (TERMINAL_SERVICES.contains(service.name())) {
        return true;
      }
    }
    return false;
  }

  /** Has {@code accept} and {@code display} stand for standard input and output. */
  public Binding onTerminal() {
    return new Binding(code, services.stream().map(Binding::ofTerminal).toList(), resultBytes);
  }

  /** The program as a command on a diskette, where it reads and writes the terminal. */
  public ObjectCode asCommand() throws InvalidCodeException {
    if (services.contains(Service.CHOICE)) {
      throw new InvalidCodeException(
          "it asks for choose, which the operating system does not have");
    }
    return isWholePrefix() ? code : Wrapper.around(onTerminal(), Service.PREFIX_BYTES);
  }

  /** The program as the runner calls it. */
  public ObjectCode forRunner() throws InvalidCodeException {
    return isWholePrefix() ? code : Wrapper.around(this, Service.RUNNER_BYTES);
  }

  /** How many bytes further on each instruction lies in either of those two forms. */
  public int shift() {
    return isWholePrefix() ? 0 : Wrapper.SHIFT;
  }

  private boolean isWholePrefix() {
    return resultBytes == 0 && services.equals(StandardPrefix.SERVICES);
  }

  private static Service ofTerminal(Service service) {
    if (service.isOfPrefix() || service.name().equals(Service.CHOICE.name())) {
      return service;
    }
    return StandardPrefix.named(service.equals(Service.INPUT) ? "accept" : "display");
  }
}
