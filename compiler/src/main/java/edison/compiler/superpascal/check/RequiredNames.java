package edison.compiler.superpascal.check;

import edison.compiler.pascal.model.Entity;
import edison.compiler.pascal.model.Identifier;
import edison.compiler.pascal.model.Type;
import edison.compiler.pascal.model.Value;
import edison.compiler.superpascal.model.Predefined;
import edison.compiler.superpascal.model.Required;
import edison.compiler.superpascal.model.RequiredRoutine;
import edison.compiler.superpascal.model.TypeName;
import edison.compiler.superpascal.syntax.Limits;
import java.util.ArrayList;
import java.util.List;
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
    for (Type type :
        List.of(
            Predefined.BOOLEAN,
            Predefined.CHAR,
            Predefined.INTEGER,
            Predefined.REAL,
            Predefined.STRING)) {
      all.add(new TypeName(Identifier.standard(type.name()), type));
    }
    all.add(constant("false", 0, Predefined.BOOLEAN));
    all.add(constant("true", 1, Predefined.BOOLEAN));
    all.add(constant("maxint", Integer.MAX_VALUE, Predefined.INTEGER));
    all.add(constant("maxstring", Limits.STRING_LENGTH, Predefined.INTEGER));
    all.add(constant("null", 0, Predefined.CHAR));
    for (Required routine : Required.values()) {
      all.add(new RequiredRoutine(routine));
    }
    return List.copyOf(all);
  }

  private static Entity constant(String name, int number, Type type) {
    return new Entity.Constant(
        "const ", Identifier.standard(name), new Value.Ordinal(number, type));
  }
}
