package edison.compiler.occam.generate;

import edison.compiler.occam.check.Entity.Cell;
import edison.compiler.occam.syntax.Definition.Mode;
import edison.vm.symbols.Shape;
import edison.vm.symbols.Variable;
import java.util.ArrayList;
import java.util.List;

/**
 * The frame of the program, of a PROC or of a component of a PAR. Every name has words of its own,
 * so that a debugger never shows one variable under the name of another.
 */
final class Frame {
  /** Displacements and lengths count this much to a word, whatever its width. */
  static final int WORD = 2;

  private static final int LINK_WORDS = 5;
  private static final Shape INTEGER = new Shape.Scalar("word", 1, Shape.Meaning.INTEGER);
  private static final Shape CHANNEL = new Shape.Scalar("channel", 1, Shape.Meaning.WAITING_PLACE);
  private static final Shape VECTOR_ARGUMENT =
      new Shape.RecordOf(
          "vector",
          2,
          List.of(new Shape.Field("address", 0, INTEGER), new Shape.Field("size", 1, INTEGER)));

  /** A word in the frame of some level; the program's is 0. */
  record Slot(int level, int displacement) {
    Slot next() {
      return new Slot(level, displacement + WORD);
    }
  }

  private final int level;
  private final List<Variable> variables = new ArrayList<>();
  private final List<Slot> temporaries = new ArrayList<>();
  private int temporariesInUse;
  private long words;

  Frame(int level) {
    this.level = level;
  }

  /** A vector is passed as its address and its size; all else takes one word. */
  static int argumentWords(List<Cell> formals) {
    return formals.stream().mapToInt(formal -> formal.vector() ? 2 : 1).sum();
  }

  int level() {
    return level;
  }

  long variableWords() {
    return words;
  }

  List<Variable> variables() {
    return variables;
  }

  /** Lays out the parameters, which end where the frame begins. */
  List<Slot> parameters(List<Cell> formals) {
    List<Slot> slots = new ArrayList<>();
    int displacement = -WORD * argumentWords(formals);
    for (Cell formal : formals) {
      boolean reference = !formal.vector() && formal.mode() != Mode.VALUE;
      variables.add(
          new Variable(
              formal.name(),
              reference ? Variable.Role.REFERENCE : Variable.Role.PARAMETER,
              displacement,
              formal.vector() ? VECTOR_ARGUMENT : elementOf(formal)));
      slots.add(new Slot(level, displacement));
      displacement += WORD * argumentWords(List.of(formal));
    }
    return slots;
  }

  Slot local(Cell cell) {
    Shape element = elementOf(cell);
    Shape shape = cell.vector() ? vectorOf(element, cell.size()) : element;
    Slot slot = reserve(shape.words());
    variables.add(new Variable(cell.name(), Variable.Role.LOCAL, slot.displacement(), shape));
    return slot;
  }

  /** A word that has no name and is never given back. */
  Slot anonymous() {
    return reserve(1);
  }

  /** A word that is free again after the next {@link #release} of an earlier mark. */
  Slot temporary() {
    if (temporariesInUse == temporaries.size()) {
      temporaries.add(anonymous());
    }
    return temporaries.get(temporariesInUse++);
  }

  int mark() {
    return temporariesInUse;
  }

  void release(int mark) {
    temporariesInUse = mark;
  }

  private Slot reserve(int length) {
    var slot = new Slot(level, (int) (WORD * (LINK_WORDS + words)));
    words += length;
    return slot;
  }

  private static Shape elementOf(Cell cell) {
    return cell.mode() == Mode.CHAN ? CHANNEL : INTEGER;
  }

  private static Shape vectorOf(Shape element, int size) {
    String name = element.name() + "[" + size + "]";
    return new Shape.ArrayOf(name, size, INTEGER, 0, size - 1, element);
  }
}
