package edison.compiler.pascal.model;

import edison.vm.symbols.Shape;

/** An array with one index. */
public final class ArrayType implements Type {
  private final Type index;
  private final Type element;
  private final Shape.ArrayOf shape;
  private final int depth;

  public ArrayType(String name, Type index, int lower, int upper, Type element) {
    this.index = index;
    this.element = element;
    int words = Type.saturated(((long) upper - lower + 1) * element.words());
    shape = new Shape.ArrayOf(name, words, index.shape(), lower, upper, element.shape());
    depth = element.depth() + 1;
  }

  @Override
  public Shape shape() {
    return shape;
  }

  @Override
  public int depth() {
    return depth;
  }

  @Override
  public boolean isActive() {
    return element.isActive();
  }

  public Type index() {
    return index;
  }

  public int lower() {
    return shape.lower();
  }

  public int upper() {
    return shape.upper();
  }

  public Type element() {
    return element;
  }
}
