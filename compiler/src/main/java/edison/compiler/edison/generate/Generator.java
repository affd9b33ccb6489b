package edison.compiler.edison.generate;

import edison.compiler.Program;
import edison.compiler.diagnostic.Diagnostics;
import edison.compiler.edison.model.Action;
import edison.compiler.edison.model.Call;
import edison.compiler.edison.model.Frame;
import edison.compiler.emit.CodeBuilder;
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
  private final CodeBuilder code;
  private final ValueGenerator values;
  private final CodeLimits limits = new CodeLimits();

  private Generator(SourceText source) {
    this.source = source;
    this.code = CodeBuilder.for16Bits(source);
    this.values = new ValueGenerator(code);
  }

  /** Translates a program that has no mistakes; absent if it turns out too large for the store. */
  public static Optional<Program> generate(
      Action.Body main, SourceText source, Diagnostics diagnostics) {
    Generator generator = new Generator(source);
    generator.body(main);
    generator.code.step(Step.Kind.LINK, main.end());
    int[] words = generator.code.finish(main.end());
    Symbols symbols = generator.code.symbols(main.frame().heading().shape().parameters());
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
        code.step(Step.Kind.STATEMENT, assignment.span());
        values.place(assignment.target());
        values.value(assignment.value());
        code.store(assignment.target().type().words());
      } else if (action instanceof Call call) {
        code.step(Step.Kind.STATEMENT, call.span());
        values.call(call);
      } else if (action instanceof Action.Choice choice) {
        choice(choice);
      } else if (action instanceof Action.Concurrent concurrent) {
        concurrent(concurrent);
      } else if (action instanceof Action.Marked marked) {
        Label start = code.beginMarked(marked.marks());
        actions(marked.body());
        code.endMarked(marked.marks(), start);
      } else if (action instanceof Action.Body body) {
        Label behind = code.passOver(body.frame().headingSpan());
        body(body);
        code.place(behind);
      } else if (action instanceof Action.Library library) {
        Label behind = code.passOver(library.frame().headingSpan());
        library(library);
        code.place(behind);
      }
    }
  }

  private void body(Action.Body body) {
    Frame frame = body.frame();
    Label entry = values.entry(frame.procedure());
    code.beginProcedure(frame.layout(), entry, Step.Kind.ENTRY, frame.headingSpan());
    actions(body.actions());
    code.step(Step.Kind.EXIT, body.end());
    code.endProcedure(frame.procedure().name(), body.span());
    limits.watch(entry, frame.words(), frame.headingSpan());
  }

  private void library(Action.Library library) {
    Frame frame = library.frame();
    Label entry = values.entry(frame.procedure());
    code.beginLibrary(frame.layout(), entry, frame.headingSpan());
    code.step(Step.Kind.STATEMENT, library.keySpan());
    values.value(library.key());
    code.endLibrary(frame.procedure().name(), library.keySpan(), library.span());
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
    code.step(Step.Kind.LINK, choice.span());
    code.emit(Opcode.WHEN);
    Label again = code.here();
    Label end = new Label();
    branches(choice, end);
    code.step(Step.Kind.LINK, choice.span());
    code.emit(Opcode.WAIT, again);
    code.place(end);
    code.step(Step.Kind.LINK, lastSymbol(choice.span()));
    code.emit(Opcode.ENDWHEN);
    List<Span> guards = new ArrayList<>();
    for (Action.Branch branch : choice.branches()) {
      guards.add(branch.span());
    }
    code.waiting(start, choice.span(), guards);
  }

  private void branches(Action.Choice choice, Label afterwards) {
    Step.Kind kind = choice.form() == Action.Form.WHEN ? Step.Kind.GUARD : Step.Kind.CONDITION;
    int left = choice.branches().size();
    for (Action.Branch branch : choice.branches()) {
      Label next = new Label();
      code.step(kind, branch.span());
      values.value(branch.condition());
      code.jumpUnless(next);
      actions(branch.body());
      if (choice.isEndless()) {
        code.advanceAtNext();
      }
      if (--left > 0 || choice.form() != Action.Form.IF) {
        code.link(afterwards, choice.span());
      }
      code.place(next);
    }
  }

  private void concurrent(Action.Concurrent statement) {

    Label end = new Label();
    List<Integer> constants = new ArrayList<>();
    List<Label> entries = new ArrayList<>();
    Label start = code.passOver(statement.span());
    for (Action.Task process : statement.processes()) {
      Label entry = code.here();
      constants.add(process.constant());
      entries.add(entry);
      code.step(Step.Kind.ENTRY, process.head());
      code.emit(Opcode.PROCESS, 0, code.line(process.head()));
      actions(process.body());
      code.step(Step.Kind.EXIT, new Span(process.span().end(), process.span().end()));
      code.emit(Opcode.ALSO, end);
      code.process(source.text(process.head()), entry, process.span());
      limits.watch(entry, 0, process.head());
    }
    code.place(start);
    code.step(Step.Kind.STATEMENT, statement.span());
    code.cobegin(constants, entries, statement.span());
    code.place(end);
  }

  private static Span lastSymbol(Span statement) {
    return new Span(statement.end() - END_LENGTH, statement.end());
  }
}
