package edison.compiler.concurrentpascal.check;

import edison.compiler.concurrentpascal.model.Predefined;
import edison.compiler.concurrentpascal.model.StandardRoutine;
import edison.compiler.concurrentpascal.model.TypeName;
import edison.compiler.pascal.model.Entity;
import edison.compiler.pascal.model.Identifier;
import edison.compiler.pascal.model.Type;
import edison.compiler.pascal.model.Value;
import java.util.ArrayList;
import java.util.List;

/** The names that a program need not declare, and may give other meanings. */
public final class StandardNames {
  public static final List<Entity> ALL = all();

  private StandardNames() {}

  private static List<Entity> all() {
    List<Entity> all = new ArrayList<>(List.of(StandardRoutine.values()));
    for (Type type :
        List.of(
            Predefined.INTEGER,
            Predefined.BOOLEAN,
            Predefined.CHAR,
            Predefined.REAL,
            Predefined.QUEUE)) {
      all.add(new TypeName(Identifier.standard(type.name()), type));
    }
    all.add(
        new Entity.Constant(
            "CONST ", Identifier.standard("FALSE"), new Value.Ordinal(0, Predefined.BOOLEAN)));
    all.add(
        new Entity.Constant(
            "CONST ", Identifier.standard("TRUE"), new Value.Ordinal(1, Predefined.BOOLEAN)));
    return List.copyOf(all);
  }
}
