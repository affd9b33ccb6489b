package edison.vm.inspect;

import edison.vm.symbols.Shape;
import java.util.Optional;

/** Where a variable, or a part of one, lies in the store, under its full name. */
public record Place(String name, Shape shape, int position) {
  public boolean covers(int first, int words) {
    return first >= position && first + words <= position + shape.words();
  }

  /** The smallest part that covers some of its words. */
  public Place narrowedTo(int first, int words) {
    Optional<Place> part = Optional.empty();
    if (shape instanceof Shape.ArrayOf array && array.element().words() > 0) {
      part = element(array.lower() + (first - position) / array.element().words());
    } else if (shape instanceof Shape.RecordOf record) {
      for (Shape.Field field : record.fields()) {
        part = position + field.offset() <= first ? Optional.of(of(field)) : part;
      }
    }
    return part.isPresent() && part.get().covers(first, words)
        ? part.get().narrowedTo(first, words)
        : this;
  }

  /** Whether a word is one that the machine keeps for itself, as a gate or a channel is. */
  public boolean hides(int word) {
    Shape leaf = narrowedTo(word, 1).shape;
    return leaf instanceof Shape.RecordOf
        || leaf instanceof Shape.Heading
        || (leaf instanceof Shape.Scalar scalar && scalar.meaning() == Shape.Meaning.WAITING_PLACE);
  }

  /** Whether it only leads to something else, as a reference to a channel or a monitor does. */
  public boolean isReference() {
    return ValueText.isReference(shape);
  }

  Optional<Place> element(int index) {
    if (!(shape instanceof Shape.ArrayOf array) || index < array.lower() || index > array.upper()) {
      return Optional.empty();
    }
    int offset = (index - array.lower()) * array.element().words();
    return Optional.of(
        new Place(name + ValueText.subscript(array, index), array.element(), position + offset));
  }

  Optional<Place> field(String wanted) {
    return shape instanceof Shape.RecordOf record
        ? record.fields().stream()
            .filter(field -> field.name().equalsIgnoreCase(wanted))
            .findFirst()
            .map(this::of)
        : Optional.empty();
  }

  private Place of(Shape.Field field) {
    return new Place(name + "." + field.name(), field.shape(), position + field.offset());
  }
}
