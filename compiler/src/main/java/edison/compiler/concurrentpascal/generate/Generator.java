package edison.compiler.concurrentpascal.generate;

import edison.compiler.Program;
import edison.compiler.concurrentpascal.model.Body;
import edison.compiler.concurrentpascal.model.CheckedProgram;
import edison.compiler.concurrentpascal.model.Routine;
import edison.compiler.concurrentpascal.model.SystemType;
import edison.compiler.concurrentpascal.model.Variable;
import edison.compiler.emit.Label;
import edison.compiler.source.SourceText;
import edison.compiler.source.Span;
import edison.vm.code.Header;
import edison.vm.code.ObjectCode;
import edison.vm.code.Opcode;
import edison.vm.code.WideOpcode;
import edison.vm.symbols.Step;
import java.util.List;

/** The code of a program, and the beginning and end of each routine. */
public final class Generator {
  /** Up to this many words are cleared faster one by one. */
  private static final int FEW_WORDS = 3;

  private final Code code;
  private final SystemType main;
  private final Conversions conversions;

  private Generator(SourceText source, SystemType main) {
    this.code = new Code(source);
    this.main = main;
    this.conversions = new Conversions(code);
  }

  /** Translates a program that has no mistakes. */
  public static Program generate(CheckedProgram program, SourceText source) {
    Generator generator = new Generator(source, program.main().routine().owner());
    generator.program(program);
    ObjectCode code = ObjectCode.of(generator.code.plain.finish());
    return new Program(code, generator.code.tables.finish(List.of()));
  }

  /** The initial process never returns, since the other processes work on its variables. */
  private void program(CheckedProgram program) {
    Body body = program.main();
    Frame frame = enter(body);
    new Actions(code, frame, conversions).emit(body.statements());
    code.tables.step(Step.Kind.EXIT, body.end());
    Label end = code.plain.here();
    code.emit(WideOpcode.SUSPEND, body.end());
    code.tables.waiting(end, body.end(), List.of(body.end()));
    code.plain.emit(Opcode.GOTO, frame.exit());
    for (Body inner : program.routines()) {
      if (inner.routine().role() != Routine.Role.PROGRAM) {
        routine(inner);
      }
    }
    conversions.emitAll();
    leave(frame, body, Step.Kind.LINK);
    code.plain.emit(Opcode.ENDCODE, code.line(body.end()));
  }

  private void routine(Body body) {
    Routine routine = body.routine();
    boolean monitor = routine.owner().isMonitor();
    Frame frame = enter(body);
    if (routine.role() == Routine.Role.INITIAL) {
      keepParameters(frame);
    } else if (monitor && routine.isEntry()) {
      Label start = code.plain.here();
      Span name = routine.place().orElseThrow();
      frame.pushGate();
      code.emit(WideOpcode.ENTER, name);
      code.tables.waiting(start, name, List.of(routine.owner().initial().place().orElseThrow()));
    }
    new Actions(code, frame, conversions).emit(body.statements());
    if (monitor && routine.role() != Routine.Role.SIMPLE) {
      code.tables.step(Step.Kind.LINK, body.end());
      frame.pushGate();
      code.emit(WideOpcode.LEAVE, body.end());
    }
    leave(frame, body, Step.Kind.EXIT);
  }

  private Frame enter(Body body) {
    Routine routine = body.routine();
    Frame frame = new Frame(code, routine, main);
    Span span = routine.place().orElse(body.begin());
    code.plain.place(code.entry(routine));
    code.tables.step(Step.Kind.ENTRY, span);
    code.beginProcedure(frame.argumentWords(routine), frame.variableWords(), span);
    if (frame.isMain()) {
      code.wide.header(Header.CONCURRENT_PASCAL, code.line(span));
    }
    clear(Code.LINK_WORDS, frame.declaredWords(), span);
    routine.result().ifPresent(result -> clear(frame.placeOf(result), result.type().words(), span));
    return frame;
  }

  private void clear(int place, int words, Span span) {
    if (words > FEW_WORDS) {
      code.local(place);
      code.emit(WideOpcode.CLEAR, span, words);
      return;
    }
    for (int word = 0; word < words; word++) {
      code.setLocal(place + word, () -> code.constant(0));
    }
  }

  /** The parameters come first among the permanent variables, in the same order. */
  private void keepParameters(Frame frame) {
    int words = frame.routine().parameters().words();
    if (words > 0) {
      Variable first = frame.routine().owner().permanent().variables().get(0);
      frame.pushComponent();
      code.field(first.offset());
      code.local(-words);
      code.load(words);
      code.store(words);
    }
  }

  private void leave(Frame frame, Body body, Step.Kind kind) {
    Routine routine = body.routine();
    code.plain.place(frame.exit());
    code.tables.step(kind, body.end());
    code.plain.emit(Opcode.ENDPROC);
    code.tables.routine(
        routine.name(),
        code.entry(routine),
        frame.stepsOut(),
        body.extent(),
        code.shapes.variablesOf(frame));
  }
}
