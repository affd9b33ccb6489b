package edison.compiler.emit;

import edison.compiler.source.SourceText;
import edison.compiler.source.Span;
import edison.vm.symbols.Mark;
import edison.vm.symbols.Parameter;
import edison.vm.symbols.ProcessBlock;
import edison.vm.symbols.Routine;
import edison.vm.symbols.SourceRange;
import edison.vm.symbols.Step;
import edison.vm.symbols.Symbols;
import edison.vm.symbols.Variable;
import edison.vm.symbols.Wait;
import java.util.ArrayList;
import java.util.List;

/** Ties the emitter's code to the text. A piece of code is noted just after it has been emitted. */
final class DebugTables {
  private record OpenStep(Label start, Step.Kind kind, Span where) {}

  private record Extent(Label start, Label end, Span where) {}

  private record OpenRoutine(String name, Extent extent, int depth, List<Variable> variables) {}

  private record OpenProcess(String name, Extent extent) {}

  private record OpenWait(Extent extent, List<Span> guards) {}

  private record OpenMark(Mark.Kind kind, Label start, Label end) {}

  private final SourceText source;
  private final Emitter emitter;
  private final List<OpenStep> steps = new ArrayList<>();
  private final List<OpenRoutine> routines = new ArrayList<>();
  private final List<OpenProcess> processes = new ArrayList<>();
  private final List<OpenWait> waits = new ArrayList<>();
  private final List<OpenMark> marks = new ArrayList<>();

  DebugTables(SourceText source, Emitter emitter) {
    this.source = source;
    this.emitter = emitter;
  }

  /** Begins a step with the next instruction. If it gets no code, it is dropped. */
  void step(Step.Kind kind, Span where) {
    Label start = emitter.here();
    if (!steps.isEmpty() && steps.get(steps.size() - 1).start() == start) {
      steps.remove(steps.size() - 1);
    }
    steps.add(new OpenStep(start, kind, where));
  }

  /** Notes the procedure whose code runs from a label to here. */
  void routine(String name, Label start, int depth, Span where, List<Variable> variables) {
    routines.add(new OpenRoutine(name, extent(start, where), depth, variables));
  }

  /** Notes the process whose code runs from a label to here. */
  void process(String name, Label start, Span where) {
    processes.add(new OpenProcess(name, extent(start, where)));
  }

  /** Notes the waiting statement whose code runs from a label to here. */
  void waiting(Label start, Span where, List<Span> guards) {
    waits.add(new OpenWait(extent(start, where), guards));
  }

  /** Notes a mark on the code from a label to here. */
  void mark(Mark.Kind kind, Label start) {
    marks.add(new OpenMark(kind, start, emitter.here()));
  }

  private Extent extent(Label start, Span where) {
    return new Extent(start, emitter.here(), where);
  }

  /** The tables, once the emitter has finished. */
  Symbols finish(List<Parameter> parameters) {
    List<Routine> allRoutines = new ArrayList<>();
    for (OpenRoutine routine : routines) {
      Extent extent = routine.extent();
      allRoutines.add(
          new Routine(
              routine.name(),
              extent.start().offset(),
              extent.end().offset(),
              routine.depth(),
              range(extent.where()),
              routine.variables()));
    }
    List<ProcessBlock> allProcesses = new ArrayList<>();
    for (OpenProcess process : processes) {
      Extent extent = process.extent();
      allProcesses.add(
          new ProcessBlock(
              process.name(),
              extent.start().offset(),
              extent.end().offset(),
              range(extent.where())));
    }
    List<Mark> allMarks = new ArrayList<>();
    for (OpenMark mark : marks) {
      allMarks.add(new Mark(mark.kind(), mark.start().offset(), mark.end().offset()));
    }
    return new Symbols(
        parameters, allRoutines, allProcesses, stepsWithCode(), finishedWaits(), allMarks);
  }

  private List<Step> stepsWithCode() {
    List<Step> kept = new ArrayList<>(steps.size());
    for (int index = 0; index < steps.size(); index++) {
      // Letting go of each step keeps a long text from needing room for both tables.
      OpenStep step = steps.set(index, null);
      int start = step.start().offset();
      if (index + 1 == steps.size() || steps.get(index + 1).start().offset() > start) {
        kept.add(new Step(start, step.kind(), range(step.where())));
      }
    }
    return kept;
  }

  private List<Wait> finishedWaits() {
    List<Wait> finished = new ArrayList<>();
    for (OpenWait wait : waits) {
      List<Wait.Guard> guards = new ArrayList<>();
      for (Span guard : wait.guards()) {
        guards.add(new Wait.Guard(onOneLine(source.text(guard)), range(guard)));
      }
      Extent extent = wait.extent();
      finished.add(
          new Wait(extent.start().offset(), extent.end().offset(), range(extent.where()), guards));
    }
    return finished;
  }

  private static String onOneLine(String text) {
    StringBuilder line = new StringBuilder();
    int start = 0;
    for (int end = text.indexOf('\n'); end >= 0; end = text.indexOf('\n', start)) {
      line.append(text.substring(start, end).strip()).append(' ');
      start = end + 1;
    }
    return line.append(text.substring(start).strip()).toString();
  }

  private SourceRange range(Span span) {
    return new SourceRange(span.start(), span.end(), source.line(span.start()));
  }
}
