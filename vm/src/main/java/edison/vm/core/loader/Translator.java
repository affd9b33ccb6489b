package edison.vm.core.loader;

import static edison.vm.code.VerifiedCode.SET_WORDS;

import edison.vm.code.ObjectInstruction;
import edison.vm.code.VerifiedCode;
import edison.vm.code.VerifiedCode.Step;
import edison.vm.code.WideInstruction;
import edison.vm.core.loader.Operand.Constant;
import edison.vm.core.optimiser.Optimiser;
import edison.vm.core.register.Instruction;
import edison.vm.core.register.Op;
import edison.vm.core.register.RegisterCode;
import edison.vm.core.register.Style;
import java.util.BitSet;
import java.util.List;

/** Turns stack code into register code in one pass, by playing its stack at load time. */
public final class Translator {
  private final Context context;
  private final CodeWriter out;
  private final OperandStack stack;
  private final Arithmetic arithmetic;
  private final Logic logic;
  private final Structures structures;
  private final Variables variables;
  private final Procedures procedures;
  private final Processes processes;

  private final WideOperations wide;

  private Translator(VerifiedCode code, Placement placement, Style style, BitSet advances) {
    context = new Context(code, placement, style, advances);
    out = new CodeWriter(code.architecture());
    Conditions conditions = new Conditions(out);
    stack = new OperandStack(out, conditions);
    arithmetic = new Arithmetic(context, out, stack);
    logic = new Logic(out, stack, conditions);
    structures = new Structures(code.architecture(), out, stack);
    variables = new Variables(context, out, stack);
    procedures = new Procedures(context, out, stack);
    processes = new Processes(context, out, variables);
    wide = new WideOperations(code, context, out, stack, variables);
  }

  public static RegisterCode translate(VerifiedCode code, Placement placement, Style style) {
    return translate(code, placement, style, new BitSet());
  }

  /** The advances are the offsets of the marks of that kind, which observed code takes note of. */
  public static RegisterCode translate(
      VerifiedCode code, Placement placement, Style style, BitSet advances) {
    Translator translator = new Translator(code, placement, style, advances);
    for (Step step : code.steps()) {
      translator.prepare(step);
      translator.translate(step.instruction());
    }
    Procedures procedures = translator.procedures;
    List<Instruction> instructions =
        Optimiser.finish(translator.out.finish(), procedures.entries(), translator.context);
    return new RegisterCode(instructions, procedures.entries(), procedures.calls());
  }

  private void prepare(Step step) {
    ObjectInstruction instruction = step.instruction();
    context.moveTo(step);
    out.translating(context.addressOf(instruction.offset()), step.body().firstTemporary());
    if (step.depth() == 0) {
      stack.cutTo(step.body().firstTemporary());
      out.define(context.labelAt(instruction.offset()));
      processes.noteAdvance(instruction.offset());
      processes.beforeStatement(instruction.offset(), beginsStatement(instruction));
    }
  }

  private boolean beginsStatement(ObjectInstruction instruction) {
    return switch (instruction.opcode()) {
      // Output that is held back must be written before the process ends.
      case ALSO -> context.style() == Style.OBSERVED_BY_WORD;
      case ELSE, ENDWHEN, GOTO, LIBPROC, NEWLINE, PROCEDURE, PROCESS, WAIT, WHEN -> false;
      default -> true;
    };
  }

  private void translate(ObjectInstruction instruction) {
    switch (instruction.opcode()) {
      case CONSTANT -> structures.constants(instruction, 0);
      case STRINGCONST -> structures.constants(instruction, 1);
      case SINGLETON -> structures.constantSet(instruction, 0);
      case SETCONST -> structures.constantSet(instruction, 1);
      case BLANK -> structures.fill(instruction.operand(0), ' ');
      case CONSTRUCT -> structures.construct(instruction.operand(0));
      case UNION -> structures.combineSets(Op.UNION);
      case DIFFERENCE -> structures.combineSets(Op.DIFFERENCE);
      case INTERSECTION -> structures.combineSets(Op.INTERSECTION);
      case IN -> structures.member();

      case ADD -> arithmetic.commutative(Op.ADD, Op.ADD_K);
      case MULTIPLY -> arithmetic.commutative(Op.MULTIPLY, Op.MULTIPLY_K);
      case SUBTRACT -> arithmetic.subtract();
      case DIVIDE -> arithmetic.divide(Op.DIVIDE, Op.DIVIDE_K);
      case MODULO -> arithmetic.divide(Op.MODULO, Op.MODULO_K);
      case MINUS -> arithmetic.negate();

      case AND -> logic.and();
      case OR -> logic.or();
      case NOT -> logic.not();
      case LESS -> logic.less(true);
      case NOTLESS -> logic.less(false);
      case GREATER -> logic.greater(true);
      case NOTGREATER -> logic.greater(false);
      case EQUAL -> equal(instruction.words(0), true);
      case NOTEQUAL -> equal(instruction.words(0), false);

      case DO -> logic.jumpIfFalse(context.labelAt(instruction.target(0)));
      case ELSE, GOTO -> processes.jump(context.labelAt(instruction.target(0)));
      case LOCALCASE -> jumpUnlessEqual(0, instruction);
      case OUTERCASE -> jumpUnlessEqual(1, instruction);

      case INSTANCE -> variables.frame(instruction.operand(0));
      case VARIABLE -> variables.inFrame(instruction.displacement(0));
      case FIELD -> variables.field(instruction);
      case INDEX -> variables.index(instruction);
      case LOCALVAR -> variables.variable(0, instruction.displacement(0));
      case OUTERVAR -> variables.variable(1, instruction.displacement(0));
      case VALUE -> variables.value(instruction.words(0));
      case ELEMVALUE -> variables.value(1);
      case LOCALVALUE -> value(0, instruction, 1);
      case OUTERVALUE -> value(1, instruction, 1);
      case LOCALSET -> value(0, instruction, SET_WORDS);
      case OUTERSET -> value(1, instruction, SET_WORDS);
      case ASSIGN -> assign(instruction.words(0));
      case ELEMASSIGN -> variables.assign(1);

      case PROCEDURE, LIBPROC -> wide.allowGrowth(procedures.enter());
      case ENDPROC -> procedures.leave(wide.endsTask());
      case ENDLIB -> procedures.loadProgram();
      case VALSPACE -> resultSpace(instruction.words(0));
      case PROCARG -> procedures.procedureArgument(instruction);
      case PARAMARG -> {
        variables.inFrame(instruction.displacement(0));
        variables.value(2);
      }
      case PROCCALL -> procedures.call(instruction.target(0));
      case OUTERCALL -> {
        variables.frame(1);
        procedures.call(instruction.target(0));
      }
      case PARAMCALL -> {
        variables.inFrame(instruction.displacement(0));
        procedures.callParameter();
      }
      case OUTERPARAM -> {
        variables.variable(1, instruction.displacement(0));
        procedures.callParameter();
      }

      case COBEGIN -> processes.start(instruction);
      case PROCESS -> processes.enter();
      case ALSO -> processes.end(instruction);
      case WHEN -> processes.beginWhen();
      case WAIT -> processes.waitForTurn(instruction);
      case ENDWHEN -> processes.endWhen();

      case ADDR -> variables.address();
      case OBTAIN -> variables.obtain();
      case PLACE -> variables.place();
      case SENSE -> variables.sense();
      case HALT -> out.emit(Op.HALT);
      case WIDE -> wide.translate(new WideInstruction(instruction));
      case ENDCODE, NEWLINE -> {}
    }
  }

  private void assign(int words) {
    if (!wide.assigns(words)) {
      variables.assign(words);
    }
  }

  private void equal(int words, boolean wanted) {
    if (words == 1) {
      logic.equal(wanted);
    } else {
      structures.equal(words, wanted);
    }
  }

  private void value(int links, ObjectInstruction instruction, int words) {
    variables.variable(links, instruction.displacement(0));
    variables.value(words);
  }

  private void jumpUnlessEqual(int links, ObjectInstruction instruction) {
    value(links, instruction, 1);
    stack.push(new Constant(instruction.operand(1)));
    logic.equal(true);
    logic.jumpIfFalse(context.labelAt(instruction.target(2)));
  }

  private void resultSpace(int words) {
    if (context.style().isObserved()) {
      structures.fill(words, 0);
    } else {
      stack.reserve(words);
    }
  }
}
