package edison.compiler.edison.generate;

import edison.compiler.Program;
import edison.compiler.diagnostic.Diagnostics;
import edison.compiler.edison.model.Action;
import edison.compiler.edison.model.Call;
import edison.compiler.edison.model.Frame;
import edison.compiler.emit.DebugTables;
import edison.compiler.emit.Emitter;
import edison.compiler.emit.Label;
import edison.compiler.source.SourceText;
import edison.compiler.source.Span;
import edison.vm.code.ObjectCode;
import edison.vm.code.Opcode;
import edison.vm.symbols.Step;
import edison.vm.symbols.Symbols;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The code of procedures and statements, in the order of the text. */
public final class Generator {
  private static final int END_LENGTH = "end".length();

  private final SourceText source;
  private final Emitter code = new Emitter();
  private final DebugTables tables;
  private final ValueGenerator values;
  private final CodeLimits limits = new CodeLimits();

  private Generator(SourceText source) {
    this.source = source;
    this.tables = new DebugTables(source, code);
    this.values = new ValueGenerator(source, code);
  }

  /** Translates a program that has no mistakes; absent if it turns out too large for the store. */
  public static Optional<Program> generate(
      Action.Body main, SourceText source, Diagnostics diagnostics) {
    Generator generator = new Generator(source);
    generator.body(main);
    generator.tables.step(Step.Kind.LINK, main.end());
    generator.code.emit(Opcode.ENDCODE, generator.values.line(main.end()));
    int[] words = generator.code.finish();
    Symbols symbols = generator.tables.finish(main.frame().heading().shape().parameters());
    generator.limits.check(words, symbols, diagnostics);
    if (diagnostics.hasErrors()) {
      return Optional.empty();
    }
    for (int index = 0; index < words.length; index++) {
      words[index] = (short) words[index];
    }
    return Optional.of(new Program(ObjectCode.of(words), symbols));
  }

  private void actions(List<Action> actions) {
    for (Action action : actions) {
      if (action instanceof Action.Assignment assignment) {
        tables.step(Step.Kind.STATEMENT, assignment.span());
        values.place(assignment.target());
        values.value(assignment.value());
        code.emit(Opcode.ASSIGN, ValueGenerator.bytes(assignment.target().type()));
      } else if (action instanceof Call call) {
        tables.step(Step.Kind.STATEMENT, call.span());
        values.call(call);
      } else if (action instanceof Action.Choice choice) {
        choice(choice);
      } else if (action instanceof Action.Concurrent concurrent) {
        concurrent(concurrent);
      } else if (action instanceof Action.Body body) {
        Label behind = passOver(body.frame());
        body(body);
        code.place(behind);
      } else if (action instanceof Action.Library library) {
        Label behind = passOver(library.frame());
        library(library);
        code.place(behind);
      }
    }
  }

  private Label passOver(Frame frame) {
    Label behind = new Label();
    jump(Opcode.GOTO, behind, frame.headingSpan());
    return behind;
  }

  private void jump(Opcode opcode, Label target, Span where) {
    tables.step(Step.Kind.LINK, where);
    code.emit(opcode, target);
  }

  private void body(Action.Body body) {
    Frame frame = body.frame();
    enter(frame);
    int line = values.line(frame.headingSpan());
    code.emit(Opcode.PROCEDURE, 2 * frame.heading().words(), 2 * frame.variableWords(), 0, line);
    actions(body.actions());
    tables.step(Step.Kind.EXIT, body.end());
    code.emit(Opcode.ENDPROC);
    leave(frame, body.span());
  }

  private void library(Action.Library library) {
    Frame frame = library.frame();
    enter(frame);
    code.emit(Opcode.LIBPROC, 2 * frame.heading().words(), 0, values.line(frame.headingSpan()));
    tables.step(Step.Kind.STATEMENT, library.keySpan());
    values.value(library.key());
    code.emit(Opcode.ENDLIB, values.line(library.keySpan()));
    leave(frame, library.span());
  }

  private void enter(Frame frame) {
    code.place(values.entry(frame.procedure()));
    tables.step(Step.Kind.ENTRY, frame.headingSpan());
    values.enterProcedure();
  }

  private void leave(Frame frame, Span whole) {
    Label entry = values.entry(frame.procedure());
    values.leaveProcedure();
    tables.routine(frame.procedure().name(), entry, frame.level() - 1, whole, frame.contents());
    limits.watch(entry, frame.words(), frame.headingSpan());
  }

  private void choice(Action.Choice choice) {
    Label start = code.here();
    Label end = new Label();
    if (choice.form() == Action.Form.WHEN) {
      when(choice, start);
    } else {
      branches(choice, choice.form() == Action.Form.WHILE ? start : end);
      code.place(end);
    }
  }

  private void when(Action.Choice choice, Label start) {
    tables.step(Step.Kind.LINK, choice.span());
    code.emit(Opcode.WHEN);
    Label again = code.here();
    Label end = new Label();
    branches(choice, end);
    jump(Opcode.WAIT, again, choice.span());
    code.place(end);
    tables.step(Step.Kind.LINK, lastSymbol(choice.span()));
    code.emit(Opcode.ENDWHEN);
    List<Span> guards = new ArrayList<>();
    for (Action.Branch branch : choice.branches()) {
      guards.add(branch.span());
    }
    tables.waiting(start, choice.span(), guards);
  }

  private void branches(Action.Choice choice, Label afterwards) {
    Step.Kind kind = choice.form() == Action.Form.WHEN ? Step.Kind.GUARD : Step.Kind.CONDITION;
    int left = choice.branches().size();
    for (Action.Branch branch : choice.branches()) {
      Label next = new Label();
      tables.step(kind, branch.span());
      values.value(branch.condition());
      code.emit(Opcode.DO, next);
      actions(branch.body());
      if (--left > 0 || choice.form() != Action.Form.IF) {
        jump(Opcode.ELSE, afterwards, choice.span());
      }
      code.place(next);
    }
  }

  private void concurrent(Action.Concurrent statement) {
    Label start = new Label();
    Label end = new Label();
    List<Integer> constants = new ArrayList<>();
    List<Label> entries = new ArrayList<>();
    jump(Opcode.GOTO, start, statement.span());
    for (Action.Task process : statement.processes()) {
      Label entry = code.here();
      constants.add(process.constant());
      entries.add(entry);
      tables.step(Step.Kind.ENTRY, process.head());
      code.emit(Opcode.PROCESS, 0, values.line(process.head()));
      actions(process.body());
      tables.step(Step.Kind.EXIT, new Span(process.span().end(), process.span().end()));
      code.emit(Opcode.ALSO, end);
      tables.process(source.text(process.head()), entry, process.span());
      limits.watch(entry, 0, process.head());
    }
    code.place(start);
    tables.step(Step.Kind.STATEMENT, statement.span());
    code.cobegin(values.line(statement.span()), constants, entries);
    code.place(end);
  }

  private static Span lastSymbol(Span statement) {
    return new Span(statement.end() - END_LENGTH, statement.end());
  }
}
