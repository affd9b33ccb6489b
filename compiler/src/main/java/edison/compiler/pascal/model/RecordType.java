package edison.compiler.pascal.model;

import edison.vm.symbols.Shape;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;

/** Fields at rising addresses. */
public final class RecordType implements Type {
  private final Map<String, Entity.Field> fields;
  private final Shape shape;
  private final int depth;
  private final boolean isActive;

  /** Takes the fields in their order, by the keys of their names. */
  public RecordType(String name, Map<String, Entity.Field> fields, long words) {
    this.fields = Collections.unmodifiableMap(fields);
    List<Shape.Field> shapes = new ArrayList<>();
    int deepest = 0;
    boolean hasActivePart = false;
    for (Entity.Field field : fields.values()) {
      shapes.add(new Shape.Field(field.name(), field.offset(), field.type().shape()));
      deepest = Math.max(deepest, field.type().depth());
      hasActivePart |= field.type().isActive();
    }
    shape = new Shape.RecordOf(name, Type.saturated(words), shapes);
    depth = deepest + 1;
    isActive = hasActivePart;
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
    return isActive;
  }

  public Map<String, Entity.Field> fields() {
    return fields;
  }
}
