package edison.vm.symbols;

import edison.vm.CodePosition;
import java.util.List;
import java.util.Optional;

/**
 * Ties the positions of a running machine to the text of one of its programs.
 *
 * @param program the name under which that program is loaded
 * @param shift how many bytes further on each instruction lies than its tables say
 */
public record SourceMap(Symbols symbols, String program, int shift) {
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

  private int offset(CodePosition position) {
    return position.offset() - shift;
  }
}
