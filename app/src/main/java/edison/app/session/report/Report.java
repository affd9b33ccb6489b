package edison.app.session.report;

import edison.vm.Failure;
import java.util.List;
import java.util.Optional;

/** How a run ended, in the terms of the program's text. The renderers put it into words. */
public sealed interface Report {
  /** What messages call the program. */
  String file();

  ExitStatus status();

  /** What is wrong with the program itself, and what a search looks for. */
  sealed interface Fault extends Report {
    /** The line to look at first. */
    int line();
  }

  /** The program reached its end, at which Concurrent Pascal may leave processes waiting. */
  record Ended(String file, List<Waiter> leftWaiting) implements Report {
    public Ended(String file) {
      this(file, List.of());
    }

    @Override
    public ExitStatus status() {
      return ExitStatus.SUCCESS;
    }
  }

  /** The calls are the failing instruction, then those that led there. */
  record Failed(String file, int line, Failure.Reason reason, String particulars, List<Call> calls)
      implements Fault {
    @Override
    public ExitStatus status() {
      return ExitStatus.FAILED;
    }
  }

  /** Every process waits. */
  record Deadlock(String file, int line, List<Waiter> waiters) implements Fault {
    @Override
    public ExitStatus status() {
      return ExitStatus.DEADLOCK;
    }
  }

  /** These processes never make progress again, though others may run on. */
  record Stuck(String file, int line, List<Waiter> waiters) implements Fault {
    @Override
    public ExitStatus status() {
      return ExitStatus.DEADLOCK;
    }
  }

  /**
   * A fair schedule can go on for ever without these processes, or in a livelock any, making
   * progress.
   */
  record Starvation(String file, int line, List<Waiter> waiters, boolean isLivelock)
      implements Fault {
    @Override
    public ExitStatus status() {
      return ExitStatus.STARVATION;
    }
  }

  /**
   * The output departs from the expected one, or ends too soon. Both have a character for each
   * byte.
   */
  record WrongOutput(String file, int line, String expected, String written) implements Fault {
    @Override
    public ExitStatus status() {
      return ExitStatus.OUTPUT;
    }
  }

  /** Two processes are about to use one variable, and at least one of them writes it. */
  record Race(String file, int line, String variable, List<Use> uses) implements Fault {
    @Override
    public ExitStatus status() {
      return ExitStatus.RACE;
    }
  }

  /** The calls are those of the process that was running; a processor may not know them. */
  record StepLimit(String file, long steps, List<Call> calls) implements Report {
    @Override
    public ExitStatus status() {
      return ExitStatus.LIMIT;
    }
  }

  /** The program has written as much as it may, and would write more. */
  record OutputLimit(String file, long bytes) implements Report {
    @Override
    public ExitStatus status() {
      return ExitStatus.LIMIT;
    }
  }

  /** A simulated clock has passed its limit. */
  record TimeLimit(String file, long seconds) implements Report {
    @Override
    public ExitStatus status() {
      return ExitStatus.LIMIT;
    }
  }

  /** The processor stopped itself, or could not start. */
  record Halted(String file, String cause) implements Report {
    @Override
    public ExitStatus status() {
      return ExitStatus.FAILED;
    }
  }

  /** The machine waits for a key, and none will come. */
  record EndOfInput(String file) implements Report {
    @Override
    public ExitStatus status() {
      return ExitStatus.FAILED;
    }
  }

  /** The user left the console. */
  record Interrupted(String file) implements Report {
    @Override
    public ExitStatus status() {
      return ExitStatus.FAILED;
    }
  }

  /**
   * One link in a chain of calls.
   *
   * @param otherProgram the program that the line belongs to, unless that is the one reported on
   * @param isInText whether the instruction is known to come from the text, which can be marked
   */
  record Call(
      int line, Optional<String> routine, Optional<String> otherProgram, boolean isInText) {}

  /**
   * A process, and where it stands.
   *
   * @param label its process constant; empty outside a concurrent statement
   * @param name what it runs, as far as that is known
   * @param line that of the innermost call which is the program's own
   */
  record ProcessAt(String label, String name, int line, List<Call> calls) {}

  /**
   * A process that gets no further.
   *
   * @param guards what it waits for as the text says it
   * @param isBusy whether it goes round a loop, and does not wait
   * @param awaited what it waits for under the names that its owner has for it, or what it keeps
   *     testing; may be empty
   * @param values of the variables in that
   */
  record Waiter(
      ProcessAt process,
      Optional<String> guards,
      boolean isBusy,
      String awaited,
      List<String> values) {}

  /** One side of a race. */
  record Use(ProcessAt process, boolean writes) {}
}
