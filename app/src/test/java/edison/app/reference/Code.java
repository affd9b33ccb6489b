package edison.app.reference;

import static edison.app.reference.Expression.Operator.MOD;
import static edison.app.reference.Expression.Operator.PLUS;

import edison.app.reference.Expression.Cell;
import edison.app.reference.Expression.Operator;
import edison.app.reference.Instruction.Op;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * An abstract program as a list of instructions for each process. Nothing is recursive, so calls
 * are written out in place and every process of the text has a number for good; the program is 0.
 */
final class Code {
  private final Language language;
  private final List<List<Instruction>> processes = new ArrayList<>();
  private final Map<Variable, Integer> addresses = new HashMap<>();
  private int words;
  private int monitors;

  Code(Program program) {
    language = program.language();
    processes.add(new ArrayList<>());
    new Translator(0, 0).process(program.body());
  }

  Language language() {
    return language;
  }

  int processCount() {
    return processes.size();
  }

  int wordCount() {
    return words;
  }

  int monitorCount() {
    return monitors;
  }

  Instruction at(int process, int place) {
    return processes.get(process).get(place);
  }

  private int addressOf(Variable variable) {
    if (variable.shape() == Variable.Shape.OWN) {
      return Instruction.OWN;
    }
    if (addresses.putIfAbsent(variable, words) == null) {
      words += variable.shape().length;
    }
    return addresses.get(variable);
  }

  /** Translates one process. */
  private final class Translator {
    private final List<Instruction> code;
    private final int index;
    private boolean isIdle;
    private int openWhens;
    private int monitor;
    private List<Integer> returns = new ArrayList<>();

    Translator(int process, int index) {
      this.code = processes.get(process);
      this.index = index;
    }

    void process(List<Statement> body) {
      statements(body);
      emit(Op.END);
    }

    private void statements(List<Statement> statements) {
      statements.forEach(this::statement);
    }

    private void statement(Statement statement) {
      if (statement instanceof Statement.Halt) {
        emit(Op.HALT);
      } else if (statement instanceof Statement.Assign assign) {
        address(assign.target());
        value(assign.value());
        emit(Op.STORE);
      } else if (statement instanceof Statement.Bump bump) {
        address(bump.target());
        emit(Op.DUPLICATE);
        emit(Op.LOAD);
        apply(PLUS, 1);
        apply(MOD, Program.VALUES);
        emit(Op.STORE);
      } else if (statement instanceof Statement.Copy copy) {
        fill(copy.target(), copy.source().at(0), copy.source().at(1));
      } else if (statement instanceof Statement.Fill fill) {
        fill(fill.target(), fill.first(), fill.second());
      } else if (statement instanceof Statement.Result result) {
        value(result.value());
      } else if (statement instanceof Statement.If choice) {
        int otherwise = unless(choice.condition());
        statements(choice.then());
        int end = emit(Op.JUMP);
        land(otherwise);
        statements(choice.otherwise());
        land(end);
      } else if (statement instanceof Statement.While loop) {
        int start = code.size();
        int end = unless(loop.condition());
        statements(loop.body());
        emit(Op.JUMP, start, 0);
        land(end);
      } else if (statement instanceof Statement.Forever loop) {
        int start = code.size();
        statements(loop.body());
        emit(Op.ADVANCE);
        emit(Op.JUMP, start, 0);
      } else if (statement instanceof Statement.Write write) {
        value(write.letter());
        emit(Op.WRITE);
      } else if (statement instanceof Statement.Read) {
        emit(Op.READ);
        apply(MOD, Program.VALUES);
        store(Variable.OWN);
      } else if (statement instanceof Statement.Marked marked) {
        marked(marked);
      } else if (!(statement instanceof Statement.Skip)) {
        concurrent(statement);
      }
    }

    private void concurrent(Statement statement) {
      if (statement instanceof Statement.Parallel parallel) {
        fork(parallel.processes(), Collections.nCopies(parallel.processes().size(), index));
      } else if (statement instanceof Statement.Forall all) {
        fork(
            Collections.nCopies(all.count(), all.body()),
            IntStream.range(0, all.count()).boxed().toList());
      } else if (statement instanceof Statement.When when) {
        when(when);
      } else if (statement instanceof Statement.Open open) {
        emit(Op.OPEN);
        store(open.channel());
      } else if (statement instanceof Statement.Send send) {
        channel(send.channel());
        value(send.value());
        emit(Op.SEND);
      } else if (statement instanceof Statement.Receive) {
        input(
            Op.RECEIVE,
            false,
            List.of(new Statement.Guard(Expression.Truth.TRUE, statement, List.of())));
      } else if (statement instanceof Statement.Alt alt) {
        input(Op.ALT, alt.hasPriority(), alt.guards());
      } else if (statement instanceof Statement.Entry entry) {
        entry(entry);
      } else if (statement instanceof Statement.Delay delay) {
        emit(Op.DELAY, monitor, delay.queue());
      } else if (statement instanceof Statement.Continue resume) {
        emit(Op.CONTINUE, monitor, resume.queue());
        returns.add(emit(Op.JUMP));
      } else if (statement instanceof Statement.Sleep) {
        emit(Op.SLEEP);
      } else {
        throw new AssertionError(statement);
      }
    }

    private void fill(Variable target, Expression first, Expression second) {
      value(first);
      value(second);
      emit(Op.SWAP);
      store(target.at(0));
      store(target.at(1));
    }

    private void marked(Statement.Marked marked) {
      boolean wasIdle = isIdle;
      if (marked.mark() == Statement.Mark.IDLE) {
        isIdle = true;
      } else {
        emit(Op.ADVANCE);
      }
      statement(marked.statement());
      isIdle = wasIdle;
    }

    private void fork(List<List<Statement>> bodies, List<Integer> indices) {
      int first = processes.size();
      bodies.forEach(body -> processes.add(new ArrayList<>()));
      for (int i = 0; i < bodies.size(); i++) {
        new Translator(first + i, indices.get(i)).process(bodies.get(i));
      }
      emit(Op.FORK, first, bodies.size());
      emit(Op.JOIN, first, bodies.size());
    }

    private void when(Statement.When when) {
      int start = emit(Op.ENTER);
      openWhens++;
      List<Integer> ends = new ArrayList<>();
      for (Statement.Branch branch : when.branches()) {
        int next = unless(branch.condition());
        statements(branch.body());
        ends.add(emit(Op.JUMP));
        land(next);
      }
      emit(Op.RETRY, start, 0);
      ends.forEach(this::land);
      if (--openWhens == 0) {
        emit(Op.LEAVE);
      }
    }

    private void input(Op op, boolean hasPriority, List<Statement.Guard> guards) {
      for (Statement.Guard guard : guards) {
        int closed = unless(guard.condition());
        if (guard.input() instanceof Statement.Receive receive) {
          channel(receive.channel());
        } else {
          push(Instruction.READY);
        }
        int end = emit(Op.JUMP);
        land(closed);
        push(Instruction.CLOSED);
        land(end);
      }
      int table = emit(op, guards.size(), hasPriority ? 1 : 0) + 1;
      guards.forEach(guard -> emit(Op.JUMP));
      List<Integer> ends = new ArrayList<>();
      for (Statement.Guard guard : guards) {
        land(table++);
        if (guard.input() instanceof Statement.Receive receive) {
          store(receive.target());
        } else {
          emit(Op.POP);
        }
        statements(guard.body());
        ends.add(emit(Op.JUMP));
      }
      ends.forEach(this::land);
    }

    private void entry(Statement.Entry entry) {
      int outerMonitor = monitor;
      List<Integer> outerReturns = returns;
      monitor = entry.monitor();
      returns = new ArrayList<>();
      monitors = Math.max(monitors, monitor + 1);
      emit(Op.CALL, monitor, 0);
      statements(entry.body());
      emit(Op.RETURN, monitor, 0);
      returns.forEach(this::land);
      monitor = outerMonitor;
      returns = outerReturns;
    }

    private void value(Expression expression) {
      if (expression instanceof Expression.Truth) {
        push(1);
      } else if (expression instanceof Expression.Constant constant) {
        push(constant.value());
      } else if (expression instanceof Expression.Index) {
        push(index);
      } else if (expression instanceof Cell cell) {
        address(cell);
        emit(Op.LOAD);
      } else if (expression instanceof Expression.Binary binary) {
        value(binary.left());
        value(binary.right());
        emit(Op.APPLY, Operator.ALL.indexOf(binary.operator()), 0);
      } else if (expression instanceof Expression.Same same) {
        for (Variable variable : List.of(same.left(), same.right())) {
          value(variable.at(0));
          value(variable.at(1));
        }
        emit(Op.SAME);
      } else if (expression instanceof Expression.Sense sense) {
        value(Variable.OUTSIDE.with(Operator.AND, sense.mask()).isNot(0));
      } else if (expression instanceof Expression.Function function) {
        statements(function.body());
      } else if (expression instanceof Expression.Choose choose) {
        value(choose.count());
        emit(Op.CHOOSE);
      } else {
        emit(Op.EMPTY, monitor, ((Expression.Empty) expression).queue());
      }
    }

    /** An occam channel is known by its address; a SuperPascal variable refers to one. */
    private void channel(Cell cell) {
      address(cell);
      if (language == Language.SUPERPASCAL) {
        emit(Op.LOAD);
      }
    }

    private void address(Cell cell) {
      value(cell.index());
      emit(Op.ELEMENT, addressOf(cell.variable()), cell.variable().shape().length);
    }

    private void store(Cell target) {
      address(target);
      emit(Op.SWAP);
      emit(Op.STORE);
    }

    private void apply(Operator operator, int right) {
      push(right);
      emit(Op.APPLY, Operator.ALL.indexOf(operator), 0);
    }

    private void push(int value) {
      emit(Op.PUSH, value, 0);
    }

    private int unless(Expression condition) {
      value(condition);
      return emit(Op.UNLESS);
    }

    /** Makes an earlier jump lead here. */
    private void land(int jump) {
      code.set(jump, new Instruction(code.get(jump).op(), code.size(), 0, false));
    }

    private int emit(Op op) {
      return emit(op, 0, 0);
    }

    private int emit(Op op, int a, int b) {
      code.add(new Instruction(op, a, b, isIdle));
      return code.size() - 1;
    }
  }
}
