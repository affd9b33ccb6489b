package edison.compiler.occam.generate;

import edison.compiler.emit.CodeBuilder;
import edison.compiler.emit.Label;
import edison.compiler.emit.Slot;
import edison.compiler.occam.check.Entity;
import edison.compiler.occam.check.Entity.Cell;
import edison.compiler.occam.check.Entity.Origin;
import edison.compiler.occam.check.Meanings;
import edison.compiler.occam.syntax.Definition.Mode;
import edison.compiler.occam.syntax.Expression;
import edison.compiler.occam.syntax.Expression.Operation;
import edison.compiler.occam.syntax.Operator;
import edison.compiler.occam.syntax.Unit;
import edison.compiler.source.Span;
import edison.vm.code.Opcode;
import edison.vm.code.WideOpcode;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.OptionalInt;

/**
 * The code that pushes values, addresses, vectors and slices.
 *
 * <p>AND and OR need jumps, and the stack must be empty at a jump. So an expression is first given
 * to {@link #prepare}, which works those out into temporaries, and only then pushed.
 */
final class Expressions {
  static final int TRUE = -1;

  private final CodeBuilder code;
  private final Frames frames;
  private final Meanings meanings;
  private final IdentityHashMap<Operation, Slot> prepared = new IdentityHashMap<>();

  Expressions(CodeBuilder code, Frames frames, Meanings meanings) {
    this.code = code;
    this.frames = frames;
    this.meanings = meanings;
  }

  void prepare(Expression expression) {
    if (meanings.valueOf(expression).isPresent()) {
      return;
    }
    if (expression instanceof Operation operation && operation.operator().isLazy()) {
      prepared.put(operation, lazyOperation(operation));
    } else {
      expression.parts().forEach(this::prepare);
    }
  }

  private Slot lazyOperation(Operation operation) {
    Slot result = code.frame().temporary();
    int mark = code.frame().mark();
    Label decided = new Label();
    List<Expression> operands = operation.operands();
    for (int i = 0; i < operands.size(); i++) {
      if (i > 0) {
        code.load(result);
        code.constant(operation.operator() == Operator.AND ? 0 : TRUE);
        code.notEqual(1);
        code.jumpUnless(decided);
      }
      assign(result, operands.get(i));
      code.frame().release(mark);
    }
    code.place(decided);
    return result;
  }

  /** Prepares an expression and stores its value. */
  void assign(Slot slot, Expression expression) {
    prepare(expression);
    code.store(slot, () -> value(expression));
  }

  void value(Expression expression) {
    OptionalInt constant = meanings.valueOf(expression);
    if (constant.isPresent()) {
      code.constant(constant.getAsInt());
    } else if (expression instanceof Expression.Now) {
      code.emit(WideOpcode.NOW, expression.span());
    } else if (expression instanceof Expression.Parenthesized parenthesized) {
      value(parenthesized.inner());
    } else if (expression instanceof Expression.Negation negation) {
      value(negation.operand());
      code.emit(Opcode.MINUS, expression.span());
    } else if (expression instanceof Expression.Inversion inversion) {
      value(inversion.operand());
      code.constant(TRUE);
      code.emit(WideOpcode.XOR, expression.span());
    } else if (expression instanceof Operation operation) {
      operation(operation);
    } else if (isByte(expression)) {
      place(expression);
      code.emit(WideOpcode.BYTEVALUE, expression.span());
    } else {
      place(expression);
      code.load(1);
    }
  }

  private void operation(Operation operation) {
    if (operation.operator().isLazy()) {
      code.load(prepared.get(operation));
      return;
    }
    apply(operation);
    if (operation.operator().isComparison()) {
      code.emit(Opcode.MINUS, operation.span());
    }
  }

  /** Evaluates an operation that is not lazy. A comparison leaves 1, not yet TRUE, if it holds. */
  void apply(Operation operation) {
    List<Expression> operands = operation.operands();
    value(operands.get(0));
    for (Expression operand : operands.subList(1, operands.size())) {
      value(operand);
      operator(operation.operator(), operand.span());
    }
  }

  private void operator(Operator operator, Span where) {

    switch (operator) {
      case ADD -> code.emit(Opcode.ADD, where);
      case SUBTRACT -> code.emit(Opcode.SUBTRACT, where);
      case MULTIPLY -> code.emit(Opcode.MULTIPLY, where);
      case DIVIDE -> code.emit(Opcode.DIVIDE, where);
      case REMAINDER -> code.emit(Opcode.MODULO, where);
      case BIT_AND -> code.emit(Opcode.AND);
      case BIT_OR -> code.emit(Opcode.OR);
      case BIT_XOR -> code.emit(WideOpcode.XOR, where);
      case SHIFT_UP -> code.emit(WideOpcode.SHIFTLEFT, where);
      case SHIFT_DOWN -> code.emit(WideOpcode.SHIFTRIGHT, where);
      case EQUAL -> code.equal(1);
      case NOT_EQUAL -> code.notEqual(1);
      case LESS -> code.emit(Opcode.LESS);
      case GREATER -> code.emit(Opcode.GREATER);
      case NOT_GREATER -> code.emit(Opcode.NOTGREATER);
      case NOT_LESS -> code.emit(Opcode.NOTLESS);
      case AFTER -> {
        code.emit(Opcode.SUBTRACT, where);
        code.constant(0);
        code.emit(Opcode.GREATER);
      }
      case AND, OR -> throw new IllegalArgumentException(operator + " needs jumps");
    }
  }

  /** Pushes the address of a word or channel; for a byte, its vector, index and that one's size. */
  void place(Expression expression) {
    if (expression instanceof Expression.Subscript subscript) {
      element(subscript);
      return;
    }
    Cell cell = (Cell) meanings.of(((Expression.Named) expression).name());
    if (cell.origin() == Origin.HOST) {
      code.constant(cell.equals(Cell.KEYBOARD) ? WideOpcode.KEYBOARD : WideOpcode.SCREEN);
    } else if (cell.origin() == Origin.FORMAL && cell.mode() != Mode.VALUE) {
      code.load(frames.slotOf(cell));
    } else {
      code.address(frames.slotOf(cell));
    }
  }

  /** Stores the word on top of the stack in the place that was pushed before it. */
  void storeIn(Expression target) {
    if (isByte(target)) {
      code.emit(WideOpcode.BYTEASSIGN, target.span());
    } else {
      code.store(1);
    }
  }

  private static boolean isByte(Expression expression) {
    return expression instanceof Expression.Subscript subscript && subscript.unit() == Unit.BYTE;
  }

  private void element(Expression.Subscript subscript) {
    start(subscript.vector());
    value(subscript.index());
    int size = knownSize(subscript.vector()).orElse(0);
    if (subscript.unit() == Unit.WORD && size > 0) {
      code.index(0, size - 1, 1, subscript.span());
      return;
    }
    size(subscript.vector(), subscript.unit());
    if (subscript.unit() == Unit.WORD) {
      code.emit(WideOpcode.SUBSCRIPT, subscript.span());
    }
  }

  /** Pushes the address of the vector, the first subscript and the count, and checks them. */
  void slice(Expression.Slice slice) {
    start(slice.vector());
    value(slice.base());
    value(slice.count());
    size(slice.vector(), slice.unit());
    code.emit(WideOpcode.SLICE, slice.span());
  }

  /** Prepares a vector argument; the result pushes its address and size. */
  Runnable vectorArgument(Expression vector) {
    if (!(vector instanceof Expression.Slice slice)) {
      return () -> {
        start(vector);
        size(vector, Unit.WORD);
      };
    }
    Slot count = code.frame().temporary();
    assign(count, slice.count());
    prepare(slice.base());
    return () -> {
      start(slice.vector());
      value(slice.base());
      code.load(count);
      size(slice.vector(), Unit.WORD);
      code.emit(WideOpcode.SLICE, slice.span());
      // The count, checked by now, turns into a size that no base can fail against.
      code.constant(Integer.MAX_VALUE);
      code.emit(Opcode.OR);
      code.emit(WideOpcode.SUBSCRIPT, slice.span());
      code.load(count);
    };
  }

  private void start(Expression vector) {
    if (vector instanceof Expression.Table table) {
      code.emit(WideOpcode.DATA, table.span(), meanings.wordsOf(table).toArray());
    } else if (entityOf(vector) instanceof Cell cell && cell.origin() == Origin.DECLARATION) {
      code.address(frames.slotOf(cell));
    } else {
      code.load(frames.slotOf(entityOf(vector)));
    }
  }

  private void size(Expression vector, Unit unit) {
    int factor = unit == Unit.BYTE ? Unit.BYTES_IN_WORD : 1;
    OptionalInt known = knownSize(vector);
    if (known.isPresent()) {
      code.constant(factor * known.getAsInt());
      return;
    }
    code.load(frames.slotOf(entityOf(vector)).plus(1));
    if (factor > 1) {
      code.constant(factor);
      code.emit(Opcode.MULTIPLY, vector.span());
    }
  }

  /** The words in a vector, unless it is a parameter. */
  private OptionalInt knownSize(Expression vector) {
    if (vector instanceof Expression.Table table) {
      return OptionalInt.of(meanings.wordsOf(table).size());
    }
    Entity entity = entityOf(vector);
    if (entity instanceof Entity.ConstantVector constant) {
      return OptionalInt.of(constant.words().size());
    }
    return entity instanceof Cell cell && cell.origin() == Origin.DECLARATION
        ? OptionalInt.of(cell.size())
        : OptionalInt.empty();
  }

  private Entity entityOf(Expression vector) {
    return meanings.of(((Expression.Named) vector).name());
  }
}
