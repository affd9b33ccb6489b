package edison.vm.symbols;

import java.util.List;
import java.util.Optional;

/**
 * The debug tables of one program.
 *
 * @param parameters those of the outermost procedure, in order
 * @param steps in rising order of offset, no two at the same one; the other tables have no order
 */
public record Symbols(
    List<Parameter> parameters,
    List<Routine> routines,
    List<ProcessBlock> processes,
    List<Step> steps,
    List<Wait> waits,
    List<Mark> marks) {

  /** The tables of an object file, which has no names. */
  public static final Symbols NONE =
      new Symbols(List.of(), List.of(), List.of(), List.of(), List.of(), List.of());

  public Symbols {
    parameters = List.copyOf(parameters);
    routines = List.copyOf(routines);
    processes = List.copyOf(processes);
    steps = List.copyOf(steps);
    waits = List.copyOf(waits);
    marks = List.copyOf(marks);
  }

  /** The step that the instruction at an offset belongs to. */
  public Optional<Step> stepAt(int offset) {
    int count = stepsUpTo(offset);
    return count == 0 ? Optional.empty() : Optional.of(steps.get(count - 1));
  }

  /** The steps that start from one offset up to, but not at, another. */
  public List<Step> stepsBetween(int start, int end) {
    return steps.subList(stepsUpTo(start - 1), stepsUpTo(end - 1));
  }

  private int stepsUpTo(int offset) {
    int low = 0;
    int high = steps.size();
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (steps.get(middle).start() <= offset) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /** The innermost procedure around an offset. */
  public Optional<Routine> routineAt(int offset) {
    Routine innermost = null;
    for (Routine routine : routines) {
      boolean holds = routine.start() <= offset && offset < routine.end();
      if (holds && (innermost == null || routine.depth() > innermost.depth())) {
        innermost = routine;
      }
    }
    return Optional.ofNullable(innermost);
  }

  /** The innermost waiting statement around an offset. */
  public Optional<Wait> waitAt(int offset) {
    return waits.stream()
        .filter(wait -> wait.start() <= offset && offset < wait.end())
        .max((first, second) -> first.start() - second.start());
  }
}
