package edison.compiler.concurrentpascal.check;

import edison.compiler.concurrentpascal.model.Predefined;
import edison.compiler.concurrentpascal.model.StandardRoutine;
import edison.compiler.concurrentpascal.model.SystemType;
import edison.compiler.pascal.model.Entity;
import edison.compiler.pascal.model.Type;
import edison.compiler.pascal.model.Variable;
import edison.compiler.scan.Name;
import java.util.List;
import java.util.Optional;

/** Help for those who come from Pascal, or from the monitors of a textbook. */
final class Hints {
  private Hints() {}

  /** What to write for a name that is not among those known. */
  static Optional<String> onUndeclared(Name name, List<Entity> known) {
    for (Entity entity : known) {
      if (entity instanceof Variable variable && variable.type() instanceof SystemType type) {
        Entity member = type.members().get(name.key());
        if (member != null && member.isEntry()) {
          return Optional.of(
              "an entry is reached through its component: " + entity.name() + "." + member.name());
        }
      }
    }
    return Optional.empty();
  }

  /** For a name of an outer system type, which may be neither a constant nor a type. */
  static Optional<String> onOuter(Entity entity) {
    return entity instanceof Variable variable
        ? Optional.of(
            variable.type() instanceof SystemType
                ? "make it a parameter of this type, and pass it with INIT"
                : "processes share data only in a monitor: declare it there, and pass the monitor with INIT")
        : Optional.empty();
  }

  static Optional<String> onMismatch(Type wanted, Type found) {
    if (wanted == Predefined.REAL && Predefined.INTEGER.isBaseOf(found)) {
      return Optional.of("CONV makes a real of an integer, and a real constant is written 1.0");
    }
    return wanted == Predefined.INTEGER && found == Predefined.REAL
        ? Optional.of("TRUNC makes an integer of a real")
        : Optional.empty();
  }

  static Optional<String> onArgumentCount(Entity routine) {
    return routine == StandardRoutine.WAIT
        ? Optional.of("WAIT sleeps until the next second; DELAY waits in a queue")
        : Optional.empty();
  }

  /** For a routine that may not be called here, when the standard one of its name may be meant. */
  static Optional<String> onHiding(Entity routine) {
    return StandardNames.ALL.stream()
        .filter(standard -> standard.name().equalsIgnoreCase(routine.name()))
        .findFirst()
        .map(standard -> "it hides the standard " + standard.name() + "; give it another name");
  }
}
