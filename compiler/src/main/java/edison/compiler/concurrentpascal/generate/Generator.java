package edison.compiler.concurrentpascal.generate;

import edison.compiler.Program;
import edison.compiler.concurrentpascal.model.Body;
import edison.compiler.concurrentpascal.model.CheckedProgram;
import edison.compiler.concurrentpascal.model.Routine;
import edison.compiler.concurrentpascal.model.SystemType;
import edison.compiler.emit.CodeBuilder;
import edison.compiler.emit.FrameLayout;
import edison.compiler.emit.Label;
import edison.compiler.emit.Slot;
import edison.compiler.pascal.generate.Frames;
import edison.compiler.pascal.model.Layout;
import edison.compiler.pascal.model.Variable;
import edison.compiler.source.SourceText;
import edison.compiler.source.Span;
import edison.vm.code.Header;
import edison.vm.code.Opcode;
import edison.vm.code.WideOpcode;
import edison.vm.symbols.Step;
import java.util.List;

/** The code of a program, and the beginning and end of each routine. */
public final class Generator {
  /** Up to this many words are cleared faster one by one. */
  private static final int FEW_WORDS = 3;

  private final CodeBuilder code;
  private final Frames frames = new Frames();
  private final SystemType main;
  private final Conversions conversions;

  private Generator(SourceText source, SystemType main) {
    this.code = CodeBuilder.for32Bits(source);
    this.main = main;
    this.conversions = new Conversions(code);
  }

  /** Translates a program that has no mistakes. */
  public static Program generate(CheckedProgram program, SourceText source) {
    Generator generator = new Generator(source, program.main().routine().owner());
    generator.program(program);
    return generator.code.program(program.main().end());
  }

  /** The initial process never returns, since the other processes work on its variables. */
  private void program(CheckedProgram program) {
    Body body = program.main();
    RoutineFrame frame = enter(body);
    new Actions(code, frames, frame, conversions).emit(body.statements());
    code.step(Step.Kind.EXIT, body.end());
    Label end = code.here();
    code.emit(WideOpcode.SUSPEND, body.end());
    code.waiting(end, body.end(), List.of(body.end()));
    code.emit(Opcode.GOTO, frame.exit());
    for (Body inner : program.routines()) {
      if (inner.routine().role() != Routine.Role.PROGRAM) {
        routine(inner);
      }
    }
    conversions.emitAll();
    leave(frame, body, Step.Kind.LINK);
  }

  private void routine(Body body) {
    Routine routine = body.routine();
    boolean monitor = routine.owner().isMonitor();
    RoutineFrame frame = enter(body);
    if (routine.role() == Routine.Role.INITIAL) {
      keepParameters(frame);
    } else if (monitor && routine.isEntry()) {
      Label start = code.here();
      Span name = routine.place().orElseThrow();
      frame.pushGate();
      code.emit(WideOpcode.ENTER, name);
      code.waiting(start, name, List.of(routine.owner().initial().place().orElseThrow()));
    }
    new Actions(code, frames, frame, conversions).emit(body.statements());
    if (monitor && routine.role() != Routine.Role.SIMPLE) {
      code.step(Step.Kind.LINK, body.end());
      frame.pushGate();
      code.emit(WideOpcode.LEAVE, body.end());
    }
    leave(frame, body, Step.Kind.EXIT);
  }

  private RoutineFrame enter(Body body) {
    Routine routine = body.routine();
    RoutineFrame frame = new RoutineFrame(code, frames, routine, main);
    Span span = routine.place().orElse(body.begin());
    code.beginProcedure(frame.layout(), frame.entryOf(routine), Step.Kind.ENTRY, span);
    if (frame.isMain()) {
      code.header(Header.CONCURRENT_PASCAL, span);
    }
    clear(FrameLayout.firstVariable(routine.frame().level()), frame.declaredWords(), span);
    routine.result().ifPresent(result -> clear(frame.slotOf(result), result.type().words(), span));
    return frame;
  }

  private void clear(Slot first, int words, Span span) {
    if (words > FEW_WORDS) {
      code.address(first);
      code.emit(WideOpcode.CLEAR, span, words);
      return;
    }
    for (int word = 0; word < words; word++) {
      code.storeConstant(first.plus(word), 0);
    }
  }

  /** The parameters come first among the permanent variables, in the same order. */
  private void keepParameters(RoutineFrame frame) {
    Layout parameters = frame.routine().frame().parameters();
    int words = (int) parameters.words();
    if (words > 0) {
      Variable first = frame.routine().owner().permanent().variables().get(0);
      frame.pushComponent();
      code.field(first.offset());
      code.address(frame.slotOf(parameters.variables().get(0)));
      code.load(words);
      code.store(words);
    }
  }

  private void leave(RoutineFrame frame, Body body, Step.Kind kind) {
    code.place(frame.exit());
    code.step(kind, body.end());
    code.endProcedure(body.routine().name(), body.extent());
  }
}
