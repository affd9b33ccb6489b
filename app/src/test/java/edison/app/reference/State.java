package edison.app.reference;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * All that there is to know about a program at one moment. It never changes.
 *
 * @param holder the process that keeps the others out of their when statements
 * @param doors for each monitor, the process inside it and then those that wait to get in
 */
record State(
    List<Integer> words,
    List<Task> tasks,
    int holder,
    List<List<Integer>> doors,
    int charactersRead,
    String output) {
  static final int NOBODY = -1;

  enum Status {
    ABSENT,
    READY,
    /** At its instruction, until another process or the clock takes it on. */
    BLOCKED
  }

  /** The state of one process. */
  record Task(Status status, int place, List<Integer> stack, int own) {
    static final Task ABSENT = new Task(Status.ABSENT, 0, List.of(), 0);
    static final Task FRESH = new Task(Status.READY, 0, List.of(), 0);

    /** The operand that lies under so many others. */
    int operand(int depth) {
      return stack.get(stack.size() - 1 - depth);
    }

    Task pop(int count) {
      return new Task(status, place, List.copyOf(stack.subList(0, stack.size() - count)), own);
    }

    Task push(int value) {
      return new Task(status, place, appended(stack, value), own);
    }

    Task at(int target) {
      return new Task(Status.READY, target, stack, own);
    }

    Task next() {
      return at(place + 1);
    }

    Task blocked() {
      return new Task(Status.BLOCKED, place, stack, own);
    }

    Task owning(int value) {
      return new Task(status, place, stack, value);
    }
  }

  static State first(Code code) {
    return new State(
            Collections.nCopies(code.wordCount(), 0),
            Collections.nCopies(code.processCount(), Task.ABSENT),
            NOBODY,
            Collections.nCopies(code.monitorCount(), List.of()),
            0,
            "")
        .with(0, Task.FRESH);
  }

  Task task(int process) {
    return tasks.get(process);
  }

  State with(int process, Task task) {
    return new State(words, replaced(tasks, process, task), holder, doors, charactersRead, output);
  }

  State withWord(int address, int value) {
    return new State(replaced(words, address, value), tasks, holder, doors, charactersRead, output);
  }

  State heldBy(int process) {
    return new State(words, tasks, process, doors, charactersRead, output);
  }

  State withDoor(int monitor, List<Integer> line) {
    return new State(words, tasks, holder, replaced(doors, monitor, line), charactersRead, output);
  }

  State afterReading() {
    return new State(words, tasks, holder, doors, charactersRead + 1, output);
  }

  State afterWriting(char letter) {
    return withOutput(output + letter);
  }

  State withOutput(String text) {
    return new State(words, tasks, holder, doors, charactersRead, text);
  }

  static <T> List<T> replaced(List<T> list, int index, T element) {
    List<T> copy = new ArrayList<>(list);
    copy.set(index, element);
    return Collections.unmodifiableList(copy);
  }

  static <T> List<T> appended(List<T> list, T element) {
    List<T> copy = new ArrayList<>(list);
    copy.add(element);
    return Collections.unmodifiableList(copy);
  }
}
