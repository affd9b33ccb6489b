package edison.vm.inspect;

import edison.vm.symbols.Shape;
import edison.vm.symbols.Symbols;
import edison.vm.symbols.Variable;
import java.util.AbstractList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** A variable or a part of one, with a copy of its words now and a moment earlier. */
public final class Value {
  private final String name;
  private final Shape shape;
  private final int position;
  private final int[] now;
  private final int[] before;
  private final int first;

  /** The names of what its references lead to, by their words. */
  private final Map<Integer, String> referents;

  Value(Place place, int[] now, Map<Integer, String> referents) {
    this(place, now, now, 0, referents);
  }

  private Value(Place place, int[] now, int[] before, int first, Map<Integer, String> referents) {
    this.name = place.name();
    this.shape = place.shape();
    this.position = place.position();
    this.now = now;
    this.before = before;
    this.first = first;
    this.referents = referents;
  }

  /** A variable's name, a field's name, or an index in brackets. */
  public String name() {
    return name;
  }

  public String type() {
    return shape.name();
  }

  /** The value on one line, cut short if it is long. */
  public String text() {
    return ValueText.of(shape, now, first, referents);
  }

  /** Such as {@code n = 3}. */
  public String equation() {
    return name + " = " + text();
  }

  /** How many words of the store it takes. */
  public int words() {
    return shape.words();
  }

  public boolean changed() {
    int end = first + shape.words();
    return !Arrays.equals(now, first, end, before, first, end);
  }

  /** Whether it only tells where processes wait, so that no statement assigns to it. */
  public boolean isWaitingPlace() {
    return ValueText.isWaitingPlace(shape);
  }

  /** Whether it is a process of Concurrent Pascal, or an array of them. */
  public boolean isProcessOf(Symbols symbols) {
    Shape inner = shape;
    while (inner instanceof Shape.ArrayOf array) {
      inner = array.element();
    }
    return symbols.routines().stream()
        .flatMap(routine -> routine.variables().stream())
        .filter(variable -> variable.isComponent("process"))
        .map(Variable::shape)
        .anyMatch(inner::equals);
  }

  /** The fields of a record or the elements of an array, which are made as they are asked for. */
  public List<Value> parts() {
    if (shape instanceof Shape.RecordOf record) {
      return record.fields().stream()
          .map(field -> part(field.name(), field.shape(), field.offset()))
          .toList();
    }
    if (!(shape instanceof Shape.ArrayOf array)) {
      return List.of();
    }
    return new AbstractList<>() {
      @Override
      public Value get(int index) {
        String label = ValueText.subscript(array, array.lower() + index);
        return part(label, array.element(), index * array.element().words());
      }

      @Override
      public int size() {
        return array.upper() - array.lower() + 1;
      }
    };
  }

  /** The name of a part, as it is written after the name of the whole. */
  public String pathTo(String whole) {
    return name.startsWith("[") ? whole + name : whole + "." + name;
  }

  /** This variable, with the words of an earlier view of it for comparison. */
  public Value since(Value earlier) {
    return new Value(new Place(name, shape, position), now, earlier.now, first, referents);
  }

  /** Whether the other is a view of the same variable. */
  public boolean isSameVariable(Value other) {
    return position == other.position && name.equals(other.name) && now.length == other.now.length;
  }

  /** The first of its words in the store. */
  public int position() {
    return position;
  }

  private Value part(String label, Shape partShape, int offset) {
    return new Value(
        new Place(label, partShape, position + offset), now, before, first + offset, referents);
  }
}
