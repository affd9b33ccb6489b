package edison.compiler.scope;

import edison.compiler.source.Span;
import java.util.Optional;

/** A name in one scope of a {@link ScopeTable}. It has no entity while it is only reserved. */
public final class Binding<E extends Declaration> {
  final String key;
  final int depth;
  final Binding<E> hidden;
  String spelling;
  Span span;
  int from;
  E entity;

  Binding(String key, int depth, Binding<E> hidden) {
    this.key = key;
    this.depth = depth;
    this.hidden = hidden;
  }

  /** The name in the form in which its language compares names. */
  public String key() {
    return key;
  }

  public String spelling() {
    return spelling;
  }

  /** Where the name is written in its declaration. */
  public Span span() {
    return span;
  }

  /** The number of scopes around its own. */
  public int depth() {
    return depth;
  }

  public Optional<E> entity() {
    return Optional.ofNullable(entity);
  }

  public boolean hidesAnother() {
    return hidden != null;
  }

  /** The earlier binding of the same name in the same scope. */
  public Optional<Binding<E>> duplicateOf() {
    return hidden != null && hidden.depth == depth ? Optional.of(hidden) : Optional.empty();
  }
}
