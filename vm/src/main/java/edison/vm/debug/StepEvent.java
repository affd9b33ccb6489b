package edison.vm.debug;

import edison.vm.Failure;
import edison.vm.inspect.OutputText;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** Something that a process has done. Names and values are written as its program writes them. */
public sealed interface StepEvent {
  /** What follows the name of the process in a sentence, such as {@code reads n = 0}. */
  String text();

  /** Whether it reads or writes a common variable. */
  default boolean isAccess() {
    return this instanceof Read || this instanceof Write;
  }

  /** The processes that it lets go on. */
  default List<Party> parties() {
    return List.of();
  }

  /** The same, with its parties under these names, which are listed by lane. */
  default StepEvent namedBy(List<String> names) {
    return this;
  }

  /**
   * Adds an event to those before it. Output joins output, and a read that repeats is told once.
   */
  static void append(List<StepEvent> events, StepEvent event) {
    int last = events.size() - 1;
    if (last >= 0 && event instanceof Output more && events.get(last) instanceof Output output) {
      events.set(last, new Output(output.bytes() + more.bytes()));
    } else if (!(event instanceof Read)
        || !events.contains(event)
        || events.stream().skip(events.lastIndexOf(event)).anyMatch(Write.class::isInstance)) {
      events.add(event);
    }
  }

  /** A process that has a part in an event, by its {@link ProcessView#lane} and its name. */
  record Party(int lane, String name) {
    Party namedBy(List<String> names) {
      return new Party(lane, names.get(lane));
    }
  }

  /** A use of a variable that other processes can reach. */
  record Read(String variable, String value) implements StepEvent {
    @Override
    public String text() {
      return "reads " + equation();
    }

    String equation() {
      return variable + " = " + value;
    }
  }

  /** An assignment to a variable that other processes can reach, even if it changes nothing. */
  record Write(String variable, String value) implements StepEvent {
    @Override
    public String text() {
      return "writes " + variable + " = " + value;
    }
  }

  /** An assignment to a variable that no other process can be using. */
  record Assign(String variable, String value) implements StepEvent {
    @Override
    public String text() {
      return variable + " := " + value;
    }
  }

  /** One side of a race, which has not happened yet. */
  record Race(String variable, boolean writes) implements StepEvent {
    @Override
    public String text() {
      return "is about to " + (writes ? "write " : "read ") + variable;
    }
  }

  /** A guard of a {@code when} statement was true. */
  record Pass(String guards) implements StepEvent {
    @Override
    public String text() {
      return "passes when " + guards;
    }
  }

  /** The process began to wait, at false guards, a channel, a monitor or the clock. */
  record Wait(String awaited) implements StepEvent {
    @Override
    public String text() {
      return "waits for " + awaited;
    }
  }

  /**
   * A message, which passes in the step of whichever partner comes second.
   *
   * @param value empty text for a mere signal
   * @param isSent whether that is the sender
   */
  record Message(String channel, String value, Party sender, Party receiver, boolean isSent)
      implements StepEvent {
    @Override
    public String text() {
      String what = value.isEmpty() ? "a signal" : value;
      return isSent
          ? "sends " + what + " to " + receiver.name() + " on " + channel
          : "receives " + what + " from " + sender.name() + " on " + channel;
    }

    @Override
    public List<Party> parties() {
      return List.of(isSent ? receiver : sender);
    }

    @Override
    public StepEvent namedBy(List<String> names) {
      return new Message(channel, value, sender.namedBy(names), receiver.namedBy(names), isSent);
    }
  }

  /**
   * A process got into a monitor, as in {@code buffer.put}.
   *
   * @param admitted the one that did, if it had waited at the door until this step left
   */
  record Enter(String monitor, String entry, Optional<Party> admitted) implements StepEvent {
    @Override
    public String text() {
      return admitted.map(party -> "lets " + party.name() + " enter ").orElse("enters ")
          + monitor
          + "."
          + entry;
    }

    @Override
    public List<Party> parties() {
      return admitted.stream().toList();
    }

    @Override
    public StepEvent namedBy(List<String> names) {
      return new Enter(monitor, entry, admitted.map(party -> party.namedBy(names)));
    }
  }

  /** The process left its monitor, to wait in a queue. */
  record Delay(String queue) implements StepEvent {
    @Override
    public String text() {
      return "is delayed in " + queue;
    }
  }

  /** The process left its monitor to the one that waited in a queue, if one did. */
  record Continue(String queue, Optional<Party> resumed) implements StepEvent {
    @Override
    public String text() {
      return resumed
          .map(party -> "continues " + party.name() + " from " + queue)
          .orElse("continues " + queue + ", where nobody waits");
    }

    @Override
    public List<Party> parties() {
      return resumed.stream().toList();
    }

    @Override
    public StepEvent namedBy(List<String> names) {
      return new Continue(queue, resumed.map(party -> party.namedBy(names)));
    }
  }

  /** The value of a {@code choose}, or the guard that an {@code ALT} took among several. */
  record Choice(String taken) implements StepEvent {
    @Override
    public String text() {
      return "chooses " + taken;
    }
  }

  /** Time has passed since the step before. */
  record Tick(long milliseconds) implements StepEvent {
    @Override
    public String text() {
      return "after "
          + (milliseconds % 1000 == 0 ? milliseconds / 1000 + " s" : milliseconds + " ms");
    }
  }

  /** What the step has written, with a character for each byte. */
  record Output(String bytes) implements StepEvent {
    @Override
    public String text() {
      return "prints " + OutputText.quoted(bytes.replace("\r\n", "\n"));
    }
  }

  /** The process came to the end of its statement. */
  record End() implements StepEvent {
    @Override
    public String text() {
      return "ends";
    }
  }

  /** The program failed, after its last condition had found these values. */
  record Fail(Failure.Reason reason, List<Read> values) implements StepEvent {
    public Fail {
      values = List.copyOf(values);
    }

    @Override
    public String text() {
      return "fails: "
          + reason.text()
          + (values.isEmpty()
              ? ""
              : values.stream()
                  .map(Read::equation)
                  .collect(Collectors.joining(", ", ", with ", "")));
    }
  }
}
