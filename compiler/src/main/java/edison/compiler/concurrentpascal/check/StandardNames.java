package edison.compiler.concurrentpascal.check;

import edison.compiler.concurrentpascal.model.Entity;
import edison.compiler.concurrentpascal.model.Label;
import edison.compiler.concurrentpascal.model.Ordinal;
import edison.compiler.concurrentpascal.model.StandardRoutine;
import edison.compiler.concurrentpascal.model.Type;
import edison.compiler.concurrentpascal.model.Value;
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
            Ordinal.INTEGER, Ordinal.BOOLEAN, Ordinal.CHAR, Type.Basic.REAL, Type.Basic.QUEUE)) {
      all.add(new Entity.TypeName(Label.standard(type.name()), type));
    }
    all.add(new Entity.Constant(Label.standard("FALSE"), new Value.Whole(0, Ordinal.BOOLEAN)));
    all.add(new Entity.Constant(Label.standard("TRUE"), new Value.Whole(1, Ordinal.BOOLEAN)));
    return List.copyOf(all);
  }
}
