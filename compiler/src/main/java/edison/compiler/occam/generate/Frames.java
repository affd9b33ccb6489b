package edison.compiler.occam.generate;

import edison.compiler.emit.CodeBuilder;
import edison.compiler.emit.FrameLayout;
import edison.compiler.emit.Slot;
import edison.compiler.occam.check.Entity;
import edison.compiler.occam.check.Entity.Cell;
import edison.compiler.occam.syntax.Definition.Mode;
import edison.vm.symbols.Shape;
import edison.vm.symbols.Variable.Role;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Where each name lies in the frames of the program, its PROCs and the components of its PARs.
 * Every name has words of its own, so that a debugger never shows one variable under the name of
 * another.
 */
final class Frames {
  private static final Shape INTEGER = new Shape.Scalar("word", 1, Shape.Meaning.INTEGER);
  private static final Shape CHANNEL = new Shape.Scalar("channel", 1, Shape.Meaning.WAITING_PLACE);
  private static final Shape VECTOR_ARGUMENT = new Shape.Scalar("vector", 2, Shape.Meaning.VECTOR);

  private final CodeBuilder code;
  private final Map<Entity, Slot> slots = new HashMap<>();

  Frames(CodeBuilder code) {
    this.code = code;
  }

  /** A vector is passed as its address and its size; all else takes one word. */
  static int argumentWords(List<Cell> formals) {
    return formals.stream().mapToInt(formal -> formal.vector() ? 2 : 1).sum();
  }

  /** A new frame with these parameters. */
  FrameLayout open(int level, List<Cell> formals) {
    FrameLayout frame = new FrameLayout(level, argumentWords(formals));
    for (Cell formal : formals) {
      Role role = formal.vector() || formal.mode() == Mode.VALUE ? Role.PARAMETER : Role.REFERENCE;
      Shape shape = formal.vector() ? VECTOR_ARGUMENT : elementOf(formal);
      slots.put(formal, frame.declare(formal.name(), role, shape));
    }
    return frame;
  }

  /** Gives a variable or channel its words in the current frame. */
  Slot declare(Cell cell) {
    Shape element = elementOf(cell);
    Shape shape = cell.vector() ? vectorOf(element, cell.size()) : element;
    slots.put(cell, code.frame().declare(cell.name(), Role.LOCAL, shape));
    return slotOf(cell);
  }

  /** Gives a table a word for its address. */
  Slot declare(Entity.ConstantVector table) {
    slots.put(table, code.frame().allocate(Role.LOCAL, 1));
    return slotOf(table);
  }

  boolean isLocated(Entity entity) {
    return slots.containsKey(entity);
  }

  Slot slotOf(Entity entity) {
    return slots.get(entity);
  }

  private static Shape elementOf(Cell cell) {
    return cell.mode() == Mode.CHAN ? CHANNEL : INTEGER;
  }

  private static Shape vectorOf(Shape element, int size) {
    String name = element.name() + "[" + size + "]";
    return new Shape.ArrayOf(name, size, INTEGER, 0, size - 1, element);
  }
}
