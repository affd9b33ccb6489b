package edison.vm;

import java.util.List;
import java.util.Optional;

/** Why {@link Machine#run} returned. */
public sealed interface Stop {
  Stop SLICE_USED = new SliceUsed();
  Stop WAITING_FOR_KEY = new WaitingForKey();
  Stop PAUSED = new Paused();
  Stop ENDED = new Ended();

  /** The steps are used up, or the machine {@linkplain Machine#restNanos rests}; it can go on. */
  record SliceUsed() implements Stop {}

  /** Nothing happens until a key comes or the host changes a word, so the host may sleep. */
  record WaitingForKey() implements Stop {}

  /** Whoever steers the processes is to choose what happens next; the machine can go on. */
  record Paused() implements Stop {}

  /** The program reached its end. */
  record Ended() implements Stop {}

  /** The processor stopped itself, or could not start. */
  record Halted(String cause) implements Stop {}

  /** The program failed. */
  record Failed(Failure failure) implements Stop {}

  /** Every process waits, and no device can change what it waits for. */
  record Deadlock(List<Waiter> waiters) implements Stop {
    public Deadlock {
      waiters = List.copyOf(waiters);
    }
  }

  /** These processes will never make progress again, though others may run on. */
  record Stuck(List<Waiter> processes) implements Stop {
    public Stuck {
      processes = List.copyOf(processes);
    }
  }

  /**
   * A fair schedule can go on for ever without these processes making progress.
   *
   * @param isLivelock whether no other process makes any either
   */
  record Starvation(List<Waiter> processes, boolean isLivelock) implements Stop {
    public Starvation {
      processes = List.copyOf(processes);
    }
  }

  /**
   * The output departs from the expected one, or ends too soon. Both have a character for each
   * byte.
   *
   * @param calls where the first wrong byte was written, or the program ended
   */
  record WrongOutput(String expected, String written, List<CodePosition> calls) implements Stop {
    public WrongOutput {
      calls = List.copyOf(calls);
    }

    /** Where the process that wrote the first wrong byte is not known. */
    public WrongOutput(String expected, String written) {
      this(expected, written, List.of());
    }
  }

  /**
   * Two processes are about to use one word, and at least one of them writes it.
   *
   * @param variable the word's name in the program
   */
  record Race(String variable, Use first, Use second) implements Stop {}

  /**
   * One side of a race; the other components are those of a {@link Waiter} and its {@link Account}.
   */
  record Use(String process, boolean writes, List<CodePosition> calls, Optional<String> name) {
    public Use(String process, boolean writes, List<CodePosition> calls) {
      this(process, writes, calls, Optional.empty());
    }

    public Use {
      calls = List.copyOf(calls);
    }
  }

  /**
   * A process in a deadlock.
   *
   * @param process its process constant; empty text outside a concurrent statement
   * @param calls the instruction at which it waits, then the calls that led there
   * @param account empty unless the program's text is at hand
   */
  record Waiter(String process, List<CodePosition> calls, Optional<Account> account) {
    public Waiter(String process, List<CodePosition> calls) {
      this(process, calls, Optional.empty());
    }

    public Waiter with(Account told) {
      return new Waiter(process, calls, Optional.of(told));
    }

    public Waiter {
      calls = List.copyOf(calls);
    }
  }

  /**
   * A process that gets no further, in the terms of its program's text.
   *
   * @param name what it runs
   * @param isBusy whether it goes round a loop, and does not wait
   * @param awaited what it waits for, or the condition that it keeps testing; may be empty
   * @param values of the variables in that, such as {@code free[2] = false}
   */
  record Account(String name, boolean isBusy, String awaited, List<String> values) {
    public Account {
      values = List.copyOf(values);
    }
  }
}
