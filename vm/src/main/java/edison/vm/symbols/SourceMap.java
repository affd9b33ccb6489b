package edison.vm.symbols;

import edison.vm.CodePosition;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * Ties the positions of a running machine to the text of one of its programs.
 *
 * @param text what the ranges of the symbols lie in
 * @param program the name under which that program is loaded
 * @param shift how many bytes further on each instruction lies than its tables say
 */
public record SourceMap(Symbols symbols, String text, String program, int shift) {
  /** That of a machine whose programs have no text. */
  public static final SourceMap NONE = new SourceMap(Symbols.NONE, "", "", 0);

  public boolean isOwn(CodePosition position) {
    if (!position.program().equals(program)) {
      return false;
    }
    // The code that a program has been wrapped in belongs to no routine.
    return shift == 0 || symbols.routines().isEmpty() || routineAt(position).isPresent();
  }

  public Optional<Step> stepAt(CodePosition position) {
    return position.program().equals(program) ? symbols.stepAt(offset(position)) : Optional.empty();
  }

  public Optional<Routine> routineAt(CodePosition position) {
    return position.program().equals(program)
        ? symbols.routineAt(offset(position))
        : Optional.empty();
  }

  public Optional<Wait> waitAt(CodePosition position) {
    return position.program().equals(program) ? symbols.waitAt(offset(position)) : Optional.empty();
  }

  /** The process statement around a position, unless that lies in a routine declared within it. */
  public Optional<ProcessBlock> processAt(CodePosition position) {
    int offset = offset(position);
    int first = routineAt(position).map(Routine::start).orElse(Integer.MAX_VALUE);
    return symbols.processes().stream()
        .filter(
            process ->
                first <= process.start() && process.start() <= offset && offset < process.end())
        .max(Comparator.comparingInt(ProcessBlock::start));
  }

  public boolean liesIn(CodePosition position, Routine routine) {
    return routine.start() <= offset(position) && offset(position) < routine.end();
  }

  /** A piece of the text, on one line. */
  public String textOf(SourceRange range) {
    return String.join(
        " ", text.substring(range.start(), range.end()).lines().map(String::strip).toList());
  }

  /** The statement or condition at a position, on one line; empty text where there is none. */
  public String textAt(CodePosition position) {
    return stepAt(position).map(step -> textOf(step.where())).orElse("");
  }

  /** The line of the statement at a position, or failing that the line which the code gives. */
  public int lineOf(CodePosition position) {
    Optional<Step> step = stepAt(position);
    if (step.isEmpty()) {
      return position.line();
    }
    Optional<Wait> wait = step.get().kind() == Step.Kind.LINK ? waitAt(position) : Optional.empty();
    return (wait.isPresent() ? wait.get().where() : step.get().where()).line();
  }

  /** The line of the innermost call that is the program's own; 1 if none is. */
  public int firstLineOf(List<CodePosition> calls) {
    return calls.stream().filter(this::isOwn).findFirst().map(this::lineOf).orElse(1);
  }

  /** Whether the instruction at a machine's offset enters a procedure or a process. */
  public boolean startsBody(int offset) {
    return symbols
        .stepAt(offset - shift)
        .filter(step -> step.kind() == Step.Kind.ENTRY)
        .isPresent();
  }

  /** Whether a position lies behind the start of its step, where a debugger has no need to stop. */
  public boolean isInsideStep(CodePosition position) {
    return stepAt(position).filter(step -> step.start() < offset(position)).isPresent();
  }

  public boolean isInGuard(CodePosition position) {
    return stepAt(position).filter(step -> step.kind() == Step.Kind.GUARD).isPresent();
  }

  /** What a process that waits at a position waits for, as the text says it. */
  public Optional<String> guardsAt(CodePosition position) {
    return waitAt(position)
        .map(wait -> String.join(", or ", wait.guards().stream().map(Wait.Guard::text).toList()));
  }

  /** The offsets at which a process advances in the program that is loaded under a name. */
  public BitSet advancesIn(String name) {
    BitSet offsets = new BitSet();
    for (Mark mark : symbols.marks()) {
      if (mark.kind() == Mark.Kind.ADVANCE && name.equals(program)) {
        offsets.set(mark.start() + shift);
      }
    }
    return offsets;
  }

  public boolean hasIdleMarks() {
    for (Mark mark : symbols.marks()) {
      if (mark.kind() == Mark.Kind.IDLE) {
        return true;
      }
    }
    return false;
  }

  /** Whether a process with these calls, innermost first, stands in a statement marked idle. */
  public boolean isIdle(List<CodePosition> calls) {
    for (CodePosition call : calls) {
      Optional<Routine> routine = routineAt(call);
      if (routine.isPresent()) {
        int process = startOfProcessAround(offset(call));
        if (isMarkedIdle(offset(call), Math.max(process, routine.get().start()))) {
          return true;
        }
        if (process >= routine.get().start()) {
          // The remaining calls are those of its parent, whose marks it does not inherit.
          return false;
        }
      }
    }
    return false;
  }

  private boolean isMarkedIdle(int offset, int startOfBody) {
    return symbols.marks().stream()
        .anyMatch(
            mark ->
                mark.kind() == Mark.Kind.IDLE
                    && mark.start() >= startOfBody
                    && mark.start() <= offset
                    && offset < mark.end());
  }

  private int startOfProcessAround(int offset) {
    return symbols.processes().stream()
        .filter(process -> process.start() <= offset && offset < process.end())
        .mapToInt(ProcessBlock::start)
        .max()
        .orElse(-1);
  }

  private int offset(CodePosition position) {
    return position.offset() - shift;
  }
}
