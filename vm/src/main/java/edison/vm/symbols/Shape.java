package edison.vm.symbols;

import java.util.List;
import java.util.Optional;

/** A type as it lies in the store. */
public sealed interface Shape {
  /** The type's name in the text. */
  String name();

  /** The number of words in a value. */
  int words();

  /** What the words of a scalar stand for. */
  enum Meaning {
    INTEGER,
    BOOLEAN,
    CHARACTER,
    REAL,
    /** A place in which one process can wait: a queue, or a channel of occam. */
    WAITING_PLACE,
    /** The address of a monitor or a class. */
    COMPONENT,
    /** The address of a vector of occam, and then its size. */
    VECTOR,
    /** Something that only the machine interprets. */
    OPAQUE
  }

  /** A standard type without parts. */
  record Scalar(String name, int words, Meaning meaning) implements Shape {}

  /**
   * One word, which is an index into the symbols unless the program has put something else there.
   */
  record Enumeration(String name, List<String> symbols) implements Shape {
    public Enumeration {
      symbols = List.copyOf(symbols);
    }

    @Override
    public int words() {
      return 1;
    }
  }

  /** A field, which begins {@code offset} words into its record. */
  record Field(String name, int offset, Shape shape) {}

  /** Fields at rising addresses. */
  record RecordOf(String name, int words, List<Field> fields) implements Shape {
    public RecordOf {
      fields = List.copyOf(fields);
    }
  }

  /** Elements at rising addresses, from the lower bound to the upper one. */
  record ArrayOf(String name, int words, Shape index, int lower, int upper, Shape element)
      implements Shape {}

  /** Member m is bit {@code m % 16} of word {@code m / 16}. */
  record SetOf(String name, int words, Shape member) implements Shape {}

  /** A reference to a channel, with the types of its messages. */
  record Channel(String name, List<Shape> messages) implements Shape {
    public Channel {
      messages = List.copyOf(messages);
    }

    @Override
    public int words() {
      return 1;
    }
  }

  /** A procedure parameter: a frame's address, then a code address. */
  record Heading(List<Parameter> parameters, Optional<Shape> result) implements Shape {
    public Heading {
      parameters = List.copyOf(parameters);
    }

    @Override
    public String name() {
      return "proc";
    }

    @Override
    public int words() {
      return 2;
    }
  }
}
