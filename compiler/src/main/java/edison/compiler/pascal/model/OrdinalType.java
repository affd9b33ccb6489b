package edison.compiler.pascal.model;

import edison.vm.symbols.Shape;
import java.util.List;
import java.util.Optional;

/** Integers, characters, truth values, named values, or a subrange of one of them. */
public final class OrdinalType implements Type {
  private final Shape shape;
  private final OrdinalType base;
  private final int lower;
  private final int upper;

  private OrdinalType(Shape shape, Optional<OrdinalType> base, int lower, int upper) {
    this.shape = shape;
    this.base = base.orElse(this);
    this.lower = lower;
    this.upper = upper;
  }

  public static OrdinalType standard(String name, Shape.Meaning meaning, int lower, int upper) {
    return new OrdinalType(new Shape.Scalar(name, 1, meaning), Optional.empty(), lower, upper);
  }

  public static OrdinalType enumeration(String name, List<String> constants) {
    return new OrdinalType(
        new Shape.Enumeration(name, constants), Optional.empty(), 0, constants.size() - 1);
  }

  public OrdinalType subrange(String name, int first, int last) {
    Shape renamed =
        shape instanceof Shape.Enumeration named
            ? new Shape.Enumeration(name, named.symbols())
            : new Shape.Scalar(name, 1, ((Shape.Scalar) shape).meaning());
    return new OrdinalType(renamed, Optional.of(base), first, last);
  }

  @Override
  public Shape shape() {
    return shape;
  }

  /** The type that this is a subrange of, or else this one. */
  public OrdinalType base() {
    return base;
  }

  public boolean isBaseOf(Type type) {
    return type instanceof OrdinalType ordinal && ordinal.base == this;
  }

  public int lower() {
    return lower;
  }

  public int upper() {
    return upper;
  }

  public long count() {
    return (long) upper - lower + 1;
  }
}
