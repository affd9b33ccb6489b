package edison.vm.inspect;

import edison.vm.code.Header;
import edison.vm.core.RegisterCore;
import edison.vm.core.memory.Vectors;
import edison.vm.core.process.Activation;
import edison.vm.core.process.Activity;
import edison.vm.core.process.Meeting;
import edison.vm.core.process.ProcessTable;
import edison.vm.symbols.Routine;
import edison.vm.symbols.Shape;
import edison.vm.symbols.SourceMap;
import edison.vm.symbols.Step;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** Looks at a core at one moment. It reads a frame once, however many processes share it. */
public final class Inspector {
  static final Shape WORD = new Shape.Scalar("word", 1, Shape.Meaning.INTEGER);
  private static final int MOST_GUARDS = 6;
  private static final int MOST_CALLS_READ = 4;

  private final RegisterCore core;
  private final SourceMap source;
  private final ProcessTable table;
  private final StoreView store;
  private final Map<Integer, List<Value>> frames = new HashMap<>();

  public Inspector(RegisterCore core, SourceMap source) {
    this.core = core;
    this.source = source;
    this.table = core.model().table();
    this.store = new StoreView.OfCore(core);
  }

  public Scope scopeOf(int process) {
    List<Activation> calls = new ArrayList<>(table.calls(process));
    if (process != 0 && core.header().standstill() == Header.Standstill.END) {
      // The program does not wait for this process, but owns its variables.
      calls.addAll(table.calls(0));
    }
    return new Scope(store, source, calls);
  }

  /** The scope of the program itself, which may be waiting for those that it has started. */
  public Scope scopeOfProgram() {
    return new Scope(store, source, table.calls(table.initial(), table.initial().next));
  }

  /** The scope of one call alone, which costs the same however deep the recursion. */
  public Scope scopeOf(Activation call) {
    return new Scope(store, source, List.of(call));
  }

  /** The parameters and variables of a call; a var parameter shows the variable that it names. */
  public List<Value> variables(Scope scope, Activation call) {
    return frames.computeIfAbsent(
        call.frame(),
        frame ->
            scope.variablesOf(call).stream()
                .filter(variable -> !(variable.shape() instanceof Shape.Heading))
                .map(variable -> scope.valueOf(scope.placeOf(variable, call)))
                .toList());
  }

  /** What a process runs, which another may run too. */
  public String nameOf(int process) {
    return ProcessNames.of(table.name(process), scopeOf(process), table.ownCalls(process), source);
  }

  /** What a process that waits waits for, such as {@code a sender on link[2]}. */
  public String awaitedBy(int process) {
    if (table.activity(process) == Activity.JOINING || table.activity(process) == Activity.ENDED) {
      return "the processes that it has started";
    }
    return meetingOf(process)
        .flatMap(meeting -> awaitedAt(meeting, process))
        .or(() -> source.guardsAt(table.innermost(process).position()))
        .orElse("another process");
  }

  /** Concurrent Pascal guards its terminal with a monitor, which is none of the program's. */
  public Optional<Meeting> meetingOf(int process) {
    return table
        .meeting(process)
        .filter(
            meeting ->
                !(meeting instanceof Meeting.AtMonitor call)
                    || scopeOf(process).covering(call.gate(), 1).isPresent());
  }

  private Optional<String> awaitedAt(Meeting meeting, int process) {
    Scope scope = scopeOf(process);
    if (meeting instanceof Meeting.Send send) {
      String message = messageOf(send, process);
      String channel = scope.nameOfChannel(send.channel());
      return Optional.of(
          "a receiver" + (message.isEmpty() ? "" : " of " + message) + " on " + channel);
    } else if (meeting instanceof Meeting.Receive receive) {
      return Optional.of("a sender on " + scope.nameOfChannel(receive.channel()));
    } else if (meeting instanceof Meeting.Alternation alternation) {
      return Optional.of(awaitedAt(alternation, scope));
    } else if (meeting instanceof Meeting.Enter enter) {
      return Optional.of("entry to " + scope.nameOf(enter.gate()));
    } else if (meeting instanceof Meeting.Delay delay) {
      return Optional.of("a continue of " + scope.nameOf(delay.queue()));
    }
    return meeting instanceof Meeting.Sleep ? Optional.of("the clock") : Optional.empty();
  }

  private static String awaitedAt(Meeting.Alternation alternation, Scope scope) {
    List<Meeting.Guard> guards = alternation.guards();
    if (guards.isEmpty()) {
      return "an ALT in which no condition holds";
    }
    String shown =
        guards.stream()
            .limit(MOST_GUARDS)
            .map(guard -> nameOf(guard, scope))
            .collect(Collectors.joining(" or "));
    return (guards.get(0).trigger() == Meeting.Trigger.CHANNEL ? "a sender on " : "")
        + shown
        + (guards.size() > MOST_GUARDS ? " or " + (guards.size() - MOST_GUARDS) + " more" : "");
  }

  public static String nameOf(Meeting.Guard guard, Scope scope) {
    return switch (guard.trigger()) {
      case CHANNEL -> scope.nameOfChannel(guard.channel());
      case KEYBOARD -> "the keyboard";
      case TIME -> "the clock";
      case SKIP -> "SKIP";
    };
  }

  /** The value that a process sends; empty text for occam's {@code ANY}. */
  public String messageOf(Meeting.Send send, int sender) {
    Scope scope = scopeOf(sender);
    if (send.form() == Meeting.Form.BYTE_SLICE) {
      int[] bytes = new int[send.length()];
      for (int index = 0; index < bytes.length; index++) {
        int at = send.start() + index;
        bytes[index] =
            Vectors.byteAt(new int[] {store.wordAt(at / Integer.BYTES)}, at % Integer.BYTES);
      }
      return ValueText.of(rowOf(Shape.Meaning.CHARACTER, bytes.length), bytes, 0, Map.of());
    }
    Shape shape =
        send.form() == Meeting.Form.VALUE && send.length() == 1
            ? WORD
            : rowOf(Shape.Meaning.INTEGER, send.length());
    if (scope.channelAt(send.channel()).map(Place::shape).orElse(WORD)
        instanceof Shape.Channel channel) {
      shape = channel.messages().get(send.type());
    } else if (source.textAt(table.innermost(sender).position()).matches(".*! *ANY")) {
      return "";
    }
    return scope.valueOf(new Place("", shape, send.start())).text();
  }

  private static Shape rowOf(Shape.Meaning meaning, int length) {
    return new Shape.ArrayOf("", length, WORD, 0, length - 1, new Shape.Scalar("", 1, meaning));
  }

  /** The variables that the routines of a process name. */
  public record Mentions(Scope scope, List<Place> places) {
    /** 2 if they name this very channel, 1 if an array of channels with it, and else 0. */
    public int nearnessTo(int channel) {
      return places.stream()
          .filter(place -> scope.reaches(place, channel))
          .mapToInt(place -> place.shape().words() == 1 ? 2 : 1)
          .max()
          .orElse(0);
    }
  }

  public Mentions mentionsOf(int process) {
    Scope scope = scopeOf(process);
    List<Place> places = new ArrayList<>();
    for (Activation call : table.ownCalls(process).stream().limit(MOST_CALLS_READ).toList()) {
      source
          .routineAt(call.position())
          .ifPresent(routine -> places.addAll(Designators.in(statementsOf(routine), scope, call)));
    }
    return new Mentions(scope, places);
  }

  private String statementsOf(Routine routine) {
    return source.symbols().stepsBetween(routine.start(), routine.end()).stream()
        .filter(step -> step.kind() == Step.Kind.STATEMENT || step.kind() == Step.Kind.GUARD)
        .map(step -> source.textOf(step.where()))
        .collect(Collectors.joining("\n"));
  }
}
