package edison.compiler.concurrentpascal.model;

import java.util.Collection;
import java.util.Collections;
import java.util.Map;

/** Fields at rising addresses. */
public final class RecordType implements Type {
  private final String name;
  private final Map<String, Entity.Field> fields;
  private final Measure measure;

  /** Takes the fields in their order, by the keys of their names, and the sum of their measures. */
  public RecordType(String name, Map<String, Entity.Field> fields, Measure sum) {
    this.name = name;
    this.fields = Collections.unmodifiableMap(fields);
    this.measure = sum.enclosed();
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public Measure measure() {
    return measure;
  }

  public Collection<Entity.Field> fields() {
    return fields.values();
  }

  public Map<String, Entity.Field> fieldsByKey() {
    return fields;
  }
}
