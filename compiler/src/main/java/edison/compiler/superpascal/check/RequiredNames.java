package edison.compiler.superpascal.check;

import edison.compiler.superpascal.model.Entity;
import edison.compiler.superpascal.model.Required;
import edison.compiler.superpascal.model.Type;
import edison.compiler.superpascal.model.Value;
import edison.compiler.superpascal.syntax.Limits;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** The 34 identifiers that are defined round every program. */
public final class RequiredNames {
  static final List<Entity> ALL = all();

  private RequiredNames() {}

  public static Set<String> spellings() {
    return ALL.stream().map(Entity::name).collect(Collectors.toUnmodifiableSet());
  }

  private static List<Entity> all() {
    List<Entity> all = new ArrayList<>();
    for (Type type : List.of(Type.BOOLEAN, Type.CHAR, Type.INTEGER, Type.REAL, Type.STRING)) {
      all.add(new Entity.TypeName(type.name(), Optional.empty(), type));
    }
    all.add(constant("false", 0, Type.BOOLEAN));
    all.add(constant("true", 1, Type.BOOLEAN));
    all.add(constant("maxint", Integer.MAX_VALUE, Type.INTEGER));
    all.add(constant("maxstring", Limits.STRING_LENGTH, Type.INTEGER));
    all.add(constant("null", 0, Type.CHAR));
    for (Required routine : Required.values()) {
      all.add(new Entity.RequiredRoutine(routine));
    }
    return List.copyOf(all);
  }

  private static Entity constant(String name, int number, Type type) {
    return new Entity.Constant(name, Optional.empty(), new Value.Ordinal(number, type));
  }
}
