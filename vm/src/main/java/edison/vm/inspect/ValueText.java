package edison.vm.inspect;

import edison.vm.symbols.Shape;
import java.util.Map;
import java.util.StringJoiner;

/** Writes a value as a program would. */
final class ValueText {
  /** Beyond this many characters, the rest of a structure is left out. */
  private static final int WIDTH = 72;

  private static final int MEMBERS_PER_WORD = 16;

  private final Map<Integer, String> referents;

  private ValueText(Map<Integer, String> referents) {
    this.referents = referents;
  }

  /** A reference is written as the name that {@code referents} has for its word. */
  static String of(Shape shape, int[] words, int first, Map<Integer, String> referents) {
    return new ValueText(referents).of(shape, words, first);
  }

  static String subscript(Shape.ArrayOf array, int index) {
    return "[" + of(array.index(), new int[] {index}, 0, Map.of()) + "]";
  }

  static boolean isReference(Shape shape) {
    return shape instanceof Shape.Channel
        || (shape instanceof Shape.Scalar scalar
            && (scalar.meaning() == Shape.Meaning.COMPONENT
                || scalar.meaning() == Shape.Meaning.VECTOR));
  }

  static boolean holdsReferences(Shape shape) {
    if (shape instanceof Shape.RecordOf record) {
      return record.fields().stream().anyMatch(field -> holdsReferences(field.shape()));
    }
    return shape instanceof Shape.ArrayOf array
        ? holdsReferences(array.element())
        : isReference(shape);
  }

  static boolean isWaitingPlace(Shape shape) {
    return shape instanceof Shape.ArrayOf array
        ? isWaitingPlace(array.element())
        : shape instanceof Shape.Scalar scalar && scalar.meaning() == Shape.Meaning.WAITING_PLACE;
  }

  private String of(Shape shape, int[] words, int first) {
    if (shape instanceof Shape.Channel) {
      return words[first] == 0
          ? "none"
          : ("channel " + referents.getOrDefault(words[first], "")).strip();
    }
    if (shape instanceof Shape.Scalar scalar) {
      return scalar(scalar, words, first);
    }
    if (shape instanceof Shape.Enumeration enumeration) {
      int ordinal = words[first];
      boolean isNamed = ordinal >= 0 && ordinal < enumeration.symbols().size();
      return isNamed ? enumeration.symbols().get(ordinal) : shape.name() + "(" + ordinal + ")";
    }
    if (shape instanceof Shape.ArrayOf array) {
      return isText(array, words, first)
          ? text(array, words, first)
          : elements(array, words, first);
    }
    if (shape instanceof Shape.RecordOf record) {
      Listing fields = new Listing();
      for (Shape.Field field : record.fields()) {
        fields.add(field.name() + ": " + of(field.shape(), words, first + field.offset()));
      }
      return fields.toString();
    }
    return shape instanceof Shape.SetOf set ? members(set, words, first) : "procedure";
  }

  private String scalar(Shape.Scalar scalar, int[] words, int first) {
    int word = scalar.words() == 0 ? 0 : words[first];
    return switch (scalar.meaning()) {
      case INTEGER -> Integer.toString(word);
      case BOOLEAN -> word == 0 ? "false" : word == 1 ? "true" : "bool(" + word + ")";
      case CHARACTER -> isPrintable(word) ? "'" + (char) word + "'" : "char(" + word + ")";
      case REAL ->
          Double.toString(
              Double.longBitsToDouble(
                  ((long) word << Integer.SIZE) | Integer.toUnsignedLong(words[first + 1])));
      case WAITING_PLACE -> word == 0 ? "empty" : "a process waits";
      case COMPONENT, VECTOR, OPAQUE ->
          word == 0 ? "none" : referents.getOrDefault(word, "a " + scalar.name());
    };
  }

  private static boolean isPrintable(int word) {
    return word >= ' ' && word <= '~';
  }

  private static boolean isText(Shape.ArrayOf array, int[] words, int first) {
    boolean isText =
        array.element() instanceof Shape.Scalar scalar
            && scalar.meaning() == Shape.Meaning.CHARACTER;
    int length = isText ? length(array, words, first) : 0;
    for (int index = 0; isText && index < Math.min(length, WIDTH); index++) {
      isText = isPrintable(words[first + index]);
    }
    return isText && length > 0;
  }

  /** Null characters fill the rest of a SuperPascal string. */
  private static int length(Shape.ArrayOf array, int[] words, int first) {
    int length = array.words();
    while (length > 0 && words[first + length - 1] == 0) {
      length--;
    }
    return length;
  }

  private static String text(Shape.ArrayOf array, int[] words, int first) {
    int length = length(array, words, first);
    String shown = new String(words, first, Math.min(length, WIDTH));
    return "'" + (length > WIDTH ? shown + "'..." : shown.stripTrailing() + "'");
  }

  private String elements(Shape.ArrayOf array, int[] words, int first) {
    Listing elements = new Listing();
    for (int index = 0; index <= array.upper() - array.lower() && !elements.isCut; index++) {
      elements.add(of(array.element(), words, first + index * array.element().words()));
    }
    return elements.toString();
  }

  private String members(Shape.SetOf set, int[] words, int first) {
    Listing members = new Listing();
    for (int member = 0; member < set.words() * MEMBERS_PER_WORD; member++) {
      if (((words[first + member / MEMBERS_PER_WORD] >> (member % MEMBERS_PER_WORD)) & 1) != 0) {
        members.add(of(set.member(), new int[] {member}, 0));
      }
    }
    return members.toString();
  }

  private static final class Listing {
    private final StringJoiner items = new StringJoiner(", ", "(", ")");
    private boolean isCut;

    void add(String item) {
      if (!isCut) {
        isCut = items.length() > WIDTH;
        items.add(isCut ? "..." : item);
      }
    }

    @Override
    public String toString() {
      return items.toString();
    }
  }
}
