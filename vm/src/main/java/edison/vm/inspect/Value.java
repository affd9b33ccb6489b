package edison.vm.inspect;

import edison.vm.symbols.Shape;
import java.util.AbstractList;
import java.util.Arrays;
import java.util.List;

/** A variable or a part of one, with a copy of its words now and a moment earlier. */
public final class Value {
  private final String name;
  private final Shape shape;
  private final int position;
  private final int[] now;
  private final int[] before;
  private final int first;

  Value(String name, Shape shape, int position, int[] now) {
    this(name, shape, position, now, now, 0);
  }

  private Value(String name, Shape shape, int position, int[] now, int[] before, int first) {
    this.name = name;
    this.shape = shape;
    this.position = position;
    this.now = now;
    this.before = before;
    this.first = first;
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
    return ValueText.of(shape, now, first);
  }

  public boolean changed() {
    int end = first + shape.words();
    return !Arrays.equals(now, first, end, before, first, end);
  }

  /** Whether it only tells where processes wait, so that no statement assigns to it. */
  public boolean isWaitingPlace() {
    Shape inner = shape;
    while (inner instanceof Shape.ArrayOf array) {
      inner = array.element();
    }
    return inner instanceof Shape.Scalar scalar && scalar.meaning() == Shape.Meaning.WAITING_PLACE;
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
        String label =
            "[" + ValueText.of(array.index(), new int[] {array.lower() + index}, 0) + "]";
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
    return new Value(name, shape, position, now, earlier.now, first);
  }

  /** Whether the other is a view of the same variable. */
  public boolean isSameVariable(Value other) {
    return position == other.position && name.equals(other.name) && now.length == other.now.length;
  }

  /** The first of its words in the store. */
  public int position() {
    return position;
  }

  boolean holds(int word) {
    return word >= position && word < position + shape.words();
  }

  /** The smallest part that holds a word, under its full name. */
  Value narrowedTo(int word) {
    List<Value> parts = parts();
    if (shape instanceof Shape.ArrayOf array) {
      parts = List.of(parts.get((word - position) / array.element().words()));
    }
    for (Value part : parts) {
      if (part.holds(word)) {
        return new Value(part.pathTo(name), part.shape, part.position, now, before, part.first)
            .narrowedTo(word);
      }
    }
    return this;
  }

  private Value part(String label, Shape partShape, int offset) {
    return new Value(label, partShape, position + offset, now, before, first + offset);
  }
}
