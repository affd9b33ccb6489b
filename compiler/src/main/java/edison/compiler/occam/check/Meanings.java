package edison.compiler.occam.check;

import edison.compiler.occam.syntax.Expression;
import edison.compiler.scan.Name;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;

/** What the checker has found out about a tree. */
public final class Meanings {
  private final Map<Name, Entity> entities = new HashMap<>();
  private final IdentityHashMap<Expression, Integer> constants = new IdentityHashMap<>();
  private final IdentityHashMap<Expression.Table, Words> tables = new IdentityHashMap<>();

  private boolean mayRace;

  Meanings() {}

  /** Whether parallel processes may share a variable in a way that the usage rules cannot see. */
  public boolean mayRace() {
    return mayRace;
  }

  void setMayRace(boolean mayRace) {
    this.mayRace = mayRace;
  }

  /** What a name stands for, in its declaration or in a use. */
  public Entity of(Name name) {
    Entity entity = entities.get(name);
    return entity == null ? new Entity.Unknown(name) : entity;
  }

  /** What an expression names, as a whole or by a subscript or a slice. */
  Optional<Entity> namedIn(Expression expression) {
    if (expression instanceof Expression.Subscript subscript) {
      return namedIn(subscript.vector());
    } else if (expression instanceof Expression.Slice slice) {
      return namedIn(slice.vector());
    }
    return expression instanceof Expression.Named named
        ? Optional.of(of(named.name()))
        : Optional.empty();
  }

  /** The value of an expression, if it is constant and evaluating it cannot fail. */
  public OptionalInt valueOf(Expression expression) {
    if (expression instanceof Expression.Literal literal) {
      return OptionalInt.of(literal.value());
    }
    Integer value = constants.get(expression);
    return value == null ? OptionalInt.empty() : OptionalInt.of(value);
  }

  public Words wordsOf(Expression.Table table) {
    return tables.get(table);
  }

  void put(Name name, Entity entity) {
    entities.put(name, entity);
  }

  void put(Expression expression, int value) {
    constants.put(expression, value);
  }

  void put(Expression.Table table, Words words) {
    tables.put(table, words);
  }
}
