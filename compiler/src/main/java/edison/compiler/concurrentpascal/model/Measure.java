package edison.compiler.concurrentpascal.model;

import edison.compiler.pascal.model.ArrayType;
import edison.compiler.pascal.model.Entity;
import edison.compiler.pascal.model.RecordType;
import edison.compiler.pascal.model.Type;
import edison.compiler.pascal.model.Variable;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;

/**
 * A type as UNIV sees it.
 *
 * @param bytes its size in the PDP 11/45
 * @param cells how its words stand for those bytes
 */
public record Measure(int bytes, Cells cells) {
  public static Measure of(Type type) {
    return of(type, new IdentityHashMap<>());
  }

  /** A type that occurs in many places is measured once. */
  private static Measure of(Type type, Map<Type, Measure> known) {
    if (!known.containsKey(type)) {
      known.put(type, measure(type, known));
    }
    return known.get(type);
  }

  private static Measure measure(Type type, Map<Type, Measure> known) {
    if (Predefined.isString(type)) {
      return run(Cells.Kind.CHARACTER, type.words());
    } else if (type instanceof ArrayType array) {
      Measure one = of(array.element(), known);
      int count = array.upper() - array.lower() + 1;
      return new Measure(count * one.bytes, one.cells.times(count));
    } else if (type instanceof RecordType record) {
      return sum(0, record.fields().values().stream().map(Entity.Field::type).toList(), known);
    } else if (type instanceof SystemType system) {
      List<Type> parts =
          system.permanent().variables().stream()
              .filter(part -> !part.isReference())
              .map(Variable::type)
              .toList();
      return sum(system.reservedWords(), parts, known);
    } else if (type instanceof SetType) {
      return run(Cells.Kind.MEMBERS, type.words());
    }
    return run(type.isReal() ? Cells.Kind.HALF_REAL : Cells.Kind.ORDINAL, type.words());
  }

  private static Measure run(Cells.Kind kind, int words) {
    return new Measure(words * kind.bytes(), Cells.of(kind, words));
  }

  private static Measure sum(int leadingWords, List<Type> parts, Map<Type, Measure> known) {
    Measure sum = run(Cells.Kind.ORDINAL, leadingWords);
    for (Type part : parts) {
      Measure next = of(part, known);
      sum = new Measure(sum.bytes + next.bytes, sum.cells.plus(next.cells));
    }
    return sum;
  }
}
