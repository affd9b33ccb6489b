package edison.compiler.concurrentpascal.model;

import edison.compiler.pascal.model.ArrayType;
import edison.compiler.pascal.model.RecordType;
import edison.compiler.pascal.model.Type;
import java.util.HashSet;
import java.util.Set;

/** What makes a type active. */
public enum Active {
  QUEUE,
  CLASS,
  MONITOR,
  PROCESS;

  /** Whether a type is or holds one of this kind, other than hidden inside a system type. */
  public boolean isPartOf(Type type) {
    return isPartOf(type, new HashSet<>());
  }

  private boolean isPartOf(Type type, Set<Type> seen) {
    if (!type.isActive() || !seen.add(type)) {
      return false;
    } else if (type instanceof ArrayType array) {
      return isPartOf(array.element(), seen);
    } else if (type instanceof RecordType record) {
      return record.fields().values().stream().anyMatch(field -> isPartOf(field.type(), seen));
    }
    return this == (type instanceof SystemType system ? system.kind() : QUEUE);
  }
}
