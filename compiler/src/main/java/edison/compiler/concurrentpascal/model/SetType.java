package edison.compiler.concurrentpascal.model;

import edison.compiler.pascal.model.Type;
import edison.vm.symbols.Shape;

/** A set of small ordinal values. The member type of the empty set is unknown. */
public record SetType(String name, Type member) implements Type.Own {
  public static final int WORDS = 8;

  @Override
  public Shape shape() {
    return new Shape.SetOf(name, WORDS, member.shape());
  }
}
