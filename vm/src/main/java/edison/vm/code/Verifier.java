package edison.vm.code;

import edison.vm.code.VerifiedCode.Step;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;

/**
 * Checks that object code has the shape that a compiler gives it: bodies nest, the stack is empty
 * at both ends of every jump, and labels lead where their instructions expect.
 */
public final class Verifier {
  /** Far above any real expression, and low enough that no sum of depths can overflow. */
  private static final int MAX_DEPTH = 1 << 28;

  private final ObjectCode code;
  private final List<Step> steps = new ArrayList<>();
  private final Step[] byWord;

  /** The depth just after each {@code valspace} whose function has not been called yet. */
  private final Deque<Integer> resultMarks = new ArrayDeque<>();

  private Optional<Body> open = Optional.empty();
  private int depth;
  private boolean fallsThrough;

  private Verifier(ObjectCode code) {
    this.code = code;
    this.byWord = new Step[code.length() / 2];
  }

  public static VerifiedCode verify(ObjectCode code, Architecture architecture)
      throws InvalidCodeException {
    Verifier verifier = new Verifier(code);
    verifier.scan(ObjectInstruction.decode(code), architecture);
    for (Step step : verifier.steps) {
      verifier.checkLabels(step);
    }
    return new VerifiedCode(code, architecture, verifier.steps, verifier.byWord);
  }

  private void scan(List<ObjectInstruction> instructions, Architecture architecture)
      throws InvalidCodeException {
    if (instructions.isEmpty() || instructions.get(0).opcode() != Opcode.PROCEDURE) {
      throw new InvalidCodeException("not an object file: it does not begin with a procedure");
    }
    ObjectInstruction last = instructions.get(instructions.size() - 1);
    if (last.opcode() != Opcode.ENDCODE) {
      throw last.damage("stands where endcode should");
    }
    for (ObjectInstruction instruction : instructions.subList(0, instructions.size() - 1)) {
      checkOperands(instruction);
      if (instruction.opcode() == Opcode.WIDE) {
        new WideInstruction(instruction).check(architecture);
      }
      Body body = enter(instruction);
      int before = depth;
      applyToStack(instruction);
      Step step = new Step(instruction, body, before, depth);
      steps.add(step);
      byWord[instruction.offset() / 2] = step;
      leave(instruction, body);
    }
    if (open.isPresent()) {
      throw open.get().heading().damage("has no end");
    }
  }

  private static void checkOperands(ObjectInstruction instruction) throws InvalidCodeException {
    List<OperandKind> kinds = instruction.opcode().operands();
    for (int index = 0; index < kinds.size(); index++) {
      int operand = instruction.operand(index);
      boolean valid =
          switch (kinds.get(index)) {
            case LENGTH, DISPLACEMENT -> operand % 2 == 0;
            case COUNT -> operand >= 0;
            case NUMBER, LABEL, LINE -> true;
          };
      if (!valid) {
        throw instruction.damage("cannot have the operand " + operand);
      }
    }
    boolean empty =
        switch (instruction.opcode()) {
          case ASSIGN, COBEGIN, EQUAL, NOTEQUAL, VALSPACE, VALUE -> instruction.operand(0) == 0;
          case INDEX -> instruction.operand(0) > instruction.operand(1);
          default -> false;
        };
    if (empty) {
      throw instruction.damage("has nothing to work on");
    }
  }

  private Body enter(ObjectInstruction instruction) throws InvalidCodeException {
    Opcode opcode = instruction.opcode();
    if (opcode == Opcode.ENDCODE || (open.isEmpty() && !steps.isEmpty())) {
      throw instruction.damage("is out of place: only endcode follows the outermost procedure");
    }
    if (opcode == Opcode.PROCEDURE || opcode == Opcode.LIBPROC || opcode == Opcode.PROCESS) {
      if (fallsThrough) {
        throw instruction.damage("is reached without a call");
      }
      int level = open.isEmpty() ? 0 : open.get().level() + (opcode == Opcode.PROCESS ? 0 : 1);
      open = Optional.of(new Body(instruction, level, open));
    }
    Body body = open.orElseThrow();
    if (linksFollowed(instruction) > body.level() + (namesProgram(instruction) ? 1 : 0)) {
      throw instruction.damage("reaches outside the outermost procedure");
    }
    return body;
  }

  /** A program that calls or passes itself hands on its own static link, which nothing follows. */
  private boolean namesProgram(ObjectInstruction instruction) {
    int user = instruction.opcode() == Opcode.INSTANCE ? instruction.end() : instruction.offset();
    int word = code.wordAt(user);
    boolean names =
        word == Opcode.OUTERCALL.word()
            || word == Opcode.PROCCALL.word()
            || word == Opcode.PROCARG.word();
    return names && user + code.wordAt(user + 2) == ObjectCode.ENTRY;
  }

  private static int linksFollowed(ObjectInstruction instruction) {
    return switch (instruction.opcode()) {
      case INSTANCE -> instruction.operand(0);
      case OUTERCALL, OUTERCASE, OUTERPARAM, OUTERSET, OUTERVALUE, OUTERVAR -> 1;
      default -> 0;
    };
  }

  private void applyToStack(ObjectInstruction instruction) throws InvalidCodeException {
    StackEffect effect = StackEffect.of(instruction);
    int floor = resultMarks.isEmpty() ? 0 : resultMarks.peek();
    if (depth - effect.taken() < floor) {
      throw instruction.damage("lacks an operand on the stack");
    }
    long after = depth - effect.taken() + effect.given();
    if (after > MAX_DEPTH) {
      throw instruction.damage("makes the stack larger than any store");
    }
    depth = (int) after;
    switch (instruction.opcode()) {
      case VALSPACE -> resultMarks.push(depth);
      case OUTERCALL, OUTERPARAM, PARAMCALL, PROCCALL -> {
        resultMarks.poll();
        depth = floor;
      }
      case ADDR, SENSE -> {
        if (resultMarks.poll() == null || depth != floor) {
          throw instruction.damage("has no room for its result");
        }
      }
      case ENDLIB -> depth = 0;
      case ALSO,
          ASSIGN,
          COBEGIN,
          DO,
          ELEMASSIGN,
          ELSE,
          ENDPROC,
          ENDWHEN,
          GOTO,
          HALT,
          LOCALCASE,
          OBTAIN,
          OUTERCASE,
          PLACE,
          WAIT,
          WHEN -> {
        if (depth != 0) {
          throw instruction.damage("leaves words on the stack");
        }
      }
      default -> {}
    }
  }

  private void leave(ObjectInstruction instruction, Body body) throws InvalidCodeException {
    Opcode opcode = instruction.opcode();
    boolean closes = opcode == Opcode.ENDPROC || opcode == Opcode.ENDLIB || opcode == Opcode.ALSO;
    if (closes) {
      if (opcode != closerOf(body) || !resultMarks.isEmpty()) {
        throw instruction.damage("cannot end a " + body.heading().opcode().mnemonic() + " here");
      }
      open = body.outer();
    }
    fallsThrough = !closes && opcode != Opcode.GOTO;
  }

  private static Opcode closerOf(Body body) {
    return switch (body.heading().opcode()) {
      case LIBPROC -> Opcode.ENDLIB;
      case PROCESS -> Opcode.ALSO;
      default -> Opcode.ENDPROC;
    };
  }

  private void checkLabels(Step step) throws InvalidCodeException {
    ObjectInstruction instruction = step.instruction();
    for (int index = 0; index < instruction.operandCount(); index++) {
      if (instruction.opcode().operandKind(index) == OperandKind.LABEL) {
        int target = instruction.target(index);
        boolean inside = target >= 0 && target < code.length() && target % 2 == 0;
        if (!inside || byWord[target / 2] == null || !mayLead(step, byWord[target / 2])) {
          throw instruction.damage("cannot lead to byte " + target);
        }
      }
    }
  }

  private static boolean mayLead(Step from, Step to) {
    Body body = to.body();
    boolean isHeading = to.instruction().offset() == body.heading().offset();
    return switch (from.instruction().opcode()) {
      case OUTERCALL, PROCARG, PROCCALL -> isHeading && !body.isProcess();
      case COBEGIN -> isHeading && body.isProcess() && liesDirectlyIn(body, from.body());
      case ALSO -> !isHeading && to.depth() == 0 && liesDirectlyIn(from.body(), body);
      default -> !isHeading && to.depth() == 0 && isSame(body, from.body());
    };
  }

  private static boolean liesDirectlyIn(Body inner, Body outer) {
    return isSame(inner.outer().orElseThrow(), outer);
  }

  private static boolean isSame(Body one, Body other) {
    return one.heading().offset() == other.heading().offset();
  }
}
