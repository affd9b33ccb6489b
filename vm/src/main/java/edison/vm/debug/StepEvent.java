package edison.vm.debug;

import edison.vm.Failure;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** Something that a process has done. Names and values are written as its program writes them. */
public sealed interface StepEvent {
  /** What follows the name of the process in a sentence, such as {@code reads n = 0}. */
  String text();

  /** A process that has a part in an event, by its {@link ProcessView#lane} and its name. */
  record Party(int lane, String name) {}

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
  }

  /** The process got into a monitor, as in {@code buffer.put}. */
  record Enter(String monitor, String entry) implements StepEvent {
    @Override
    public String text() {
      return "enters " + monitor + "." + entry;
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
  }

  /** The value of a {@code choose}, or the guard that an {@code ALT} took among several. */
  record Choice(String taken) implements StepEvent {
    @Override
    public String text() {
      return "chooses " + taken;
    }
  }

  /** Time passed after the step. */
  record Tick(long milliseconds) implements StepEvent {
    @Override
    public String text() {
      return "the clock goes on by "
          + (milliseconds % 1000 == 0 ? milliseconds / 1000 + " s" : milliseconds + " ms");
    }
  }

  /** What the step has written, with a character for each byte. */
  record Output(String bytes) implements StepEvent {
    @Override
    public String text() {
      return "prints \"" + bytes + "\"";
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
