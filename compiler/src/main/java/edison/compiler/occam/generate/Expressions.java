package edison.compiler.occam.generate;

import edison.compiler.emit.Label;
import edison.compiler.occam.check.Entity;
import edison.compiler.occam.check.Entity.Cell;
import edison.compiler.occam.check.Entity.Origin;
import edison.compiler.occam.check.Meanings;
import edison.compiler.occam.generate.Frame.Slot;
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

  private final Assembly out;
  private final Meanings meanings;
  private final IdentityHashMap<Operation, Slot> prepared = new IdentityHashMap<>();

  Expressions(Assembly out, Meanings meanings) {
    this.out = out;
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
    Slot result = out.frame().temporary();
    int mark = out.frame().mark();
    Label decided = new Label();
    List<Expression> operands = operation.operands();
    for (int i = 0; i < operands.size(); i++) {
      if (i > 0) {
        out.load(result);
        out.constant(operation.operator() == Operator.AND ? 0 : TRUE);
        out.code.emit(Opcode.NOTEQUAL, Frame.WORD);
        out.code.emit(Opcode.DO, decided);
      }
      assign(result, operands.get(i));
      out.frame().release(mark);
    }
    out.code.place(decided);
    return result;
  }

  /** Prepares an expression and stores its value. */
  void assign(Slot slot, Expression expression) {
    prepare(expression);
    out.store(slot, () -> value(expression));
  }

  void value(Expression expression) {
    OptionalInt constant = meanings.valueOf(expression);
    if (constant.isPresent()) {
      out.constant(constant.getAsInt());
    } else if (expression instanceof Expression.Now) {
      out.emit(WideOpcode.NOW, expression.span());
    } else if (expression instanceof Expression.Parenthesized parenthesized) {
      value(parenthesized.inner());
    } else if (expression instanceof Expression.Negation negation) {
      value(negation.operand());
      out.code.emit(Opcode.MINUS, out.line(expression.span()));
    } else if (expression instanceof Expression.Inversion inversion) {
      value(inversion.operand());
      out.constant(TRUE);
      out.emit(WideOpcode.XOR, expression.span());
    } else if (expression instanceof Operation operation) {
      operation(operation);
    } else if (isByte(expression)) {
      place(expression);
      out.emit(WideOpcode.BYTEVALUE, expression.span());
    } else {
      place(expression);
      out.code.emit(Opcode.VALUE, Frame.WORD);
    }
  }

  private void operation(Operation operation) {
    if (operation.operator().isLazy()) {
      out.load(prepared.get(operation));
      return;
    }
    apply(operation);
    if (operation.operator().isComparison()) {
      out.code.emit(Opcode.MINUS, out.line(operation.span()));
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
    int line = out.line(where);
    switch (operator) {
      case ADD -> out.code.emit(Opcode.ADD, line);
      case SUBTRACT -> out.code.emit(Opcode.SUBTRACT, line);
      case MULTIPLY -> out.code.emit(Opcode.MULTIPLY, line);
      case DIVIDE -> out.code.emit(Opcode.DIVIDE, line);
      case REMAINDER -> out.code.emit(Opcode.MODULO, line);
      case BIT_AND -> out.code.emit(Opcode.AND);
      case BIT_OR -> out.code.emit(Opcode.OR);
      case BIT_XOR -> out.emit(WideOpcode.XOR, where);
      case SHIFT_UP -> out.emit(WideOpcode.SHIFTLEFT, where);
      case SHIFT_DOWN -> out.emit(WideOpcode.SHIFTRIGHT, where);
      case EQUAL -> out.code.emit(Opcode.EQUAL, Frame.WORD);
      case NOT_EQUAL -> out.code.emit(Opcode.NOTEQUAL, Frame.WORD);
      case LESS -> out.code.emit(Opcode.LESS);
      case GREATER -> out.code.emit(Opcode.GREATER);
      case NOT_GREATER -> out.code.emit(Opcode.NOTGREATER);
      case NOT_LESS -> out.code.emit(Opcode.NOTLESS);
      case AFTER -> {
        out.code.emit(Opcode.SUBTRACT, line);
        out.constant(0);
        out.code.emit(Opcode.GREATER);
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
      out.constant(cell.equals(Cell.KEYBOARD) ? WideOpcode.KEYBOARD : WideOpcode.SCREEN);
    } else if (cell.origin() == Origin.FORMAL && cell.mode() != Mode.VALUE) {
      out.load(out.slotOf(cell));
    } else {
      out.address(out.slotOf(cell));
    }
  }

  /** Stores the word on top of the stack in the place that was pushed before it. */
  void storeIn(Expression target) {
    if (isByte(target)) {
      out.emit(WideOpcode.BYTEASSIGN, target.span());
    } else {
      out.code.emit(Opcode.ASSIGN, Frame.WORD);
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
      out.code.emit(Opcode.INDEX, 0, size - 1, Frame.WORD, out.line(subscript.span()));
      return;
    }
    size(subscript.vector(), subscript.unit());
    if (subscript.unit() == Unit.WORD) {
      out.emit(WideOpcode.SUBSCRIPT, subscript.span());
    }
  }

  /** Pushes the address of the vector, the first subscript and the count, and checks them. */
  void slice(Expression.Slice slice) {
    start(slice.vector());
    value(slice.base());
    value(slice.count());
    size(slice.vector(), slice.unit());
    out.emit(WideOpcode.SLICE, slice.span());
  }

  /** Prepares a vector argument; the result pushes its address and size. */
  Runnable vectorArgument(Expression vector) {
    if (!(vector instanceof Expression.Slice slice)) {
      return () -> {
        start(vector);
        size(vector, Unit.WORD);
      };
    }
    Slot count = out.frame().temporary();
    assign(count, slice.count());
    prepare(slice.base());
    return () -> {
      start(slice.vector());
      value(slice.base());
      out.load(count);
      size(slice.vector(), Unit.WORD);
      out.emit(WideOpcode.SLICE, slice.span());
      // The count, checked by now, turns into a size that no base can fail against.
      out.constant(Integer.MAX_VALUE);
      out.code.emit(Opcode.OR);
      out.emit(WideOpcode.SUBSCRIPT, slice.span());
      out.load(count);
    };
  }

  private void start(Expression vector) {
    if (vector instanceof Expression.Table table) {
      out.emit(WideOpcode.DATA, table.span(), meanings.wordsOf(table).toArray());
    } else if (entityOf(vector) instanceof Cell cell && cell.origin() == Origin.DECLARATION) {
      out.address(out.slotOf(cell));
    } else {
      out.load(out.slotOf(entityOf(vector)));
    }
  }

  private void size(Expression vector, Unit unit) {
    int factor = unit == Unit.BYTE ? Unit.BYTES_IN_WORD : 1;
    OptionalInt known = knownSize(vector);
    if (known.isPresent()) {
      out.constant(factor * known.getAsInt());
      return;
    }
    out.load(out.slotOf(entityOf(vector)).next());
    if (factor > 1) {
      out.constant(factor);
      out.code.emit(Opcode.MULTIPLY, out.line(vector.span()));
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
