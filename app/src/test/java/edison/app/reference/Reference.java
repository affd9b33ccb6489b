package edison.app.reference;

import edison.app.reference.Instruction.Op;
import edison.app.reference.Question.Option;
import edison.app.reference.Semantics.Step;
import edison.app.reference.State.Status;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;

/** Tries every step of every process in every state, and goes on past the faults that it finds. */
final class Reference {
  /** An output beyond this is taken to grow for ever. */
  private static final int LONGEST_OUTPUT = 12;

  /** No program writes this. */
  private static final String WRONG_OUTPUT = "?";

  private final Code code;
  private final Question question;
  private final Semantics semantics;
  private final List<State> states = new ArrayList<>();
  private final Map<State, Integer> numbers = new HashMap<>();
  private final Graph graph = new Graph();
  private final Set<Verdict> faults = EnumSet.noneOf(Verdict.class);
  private final SortedSet<String> outputs = new TreeSet<>();

  /**
   * @param verdicts each is right, as a search may come upon any fault of the first rank first
   * @param outputs those with which the program can end, if the question is about output
   */
  record Answer(Set<Verdict> verdicts, List<String> outputs) {}

  private Reference(Program program, Question question) {
    this.code = new Code(program);
    this.question = question;
    semantics = new Semantics(code, question.isAboutOutput());
  }

  /** Empty if the program has too many states or too long an output. */
  static Optional<Answer> answer(Program program, Question question, int mostStates) {
    return new Reference(program, question).search(mostStates);
  }

  private Optional<Answer> search(int mostStates) {
    numberOf(State.first(code));
    for (int number = 0; number < states.size(); number++) {
      State state = states.get(number);
      if (states.size() > mostStates || state.output().length() > LONGEST_OUTPUT) {
        return Optional.empty();
      }
      graph.add(visit(state));
    }
    return Optional.of(new Answer(verdicts(), List.copyOf(outputs)));
  }

  private Set<Verdict> verdicts() {
    if (!faults.isEmpty()) {
      return faults;
    }
    return Set.of(question.has(Option.PROGRESS) ? graph.progress(code.processCount()) : Verdict.OK);
  }

  private int numberOf(State state) {
    if (numbers.putIfAbsent(state, states.size()) == null) {
      states.add(state);
    }
    return numbers.get(state);
  }

  private Graph.Node visit(State state) {
    if (!question.has(Option.ALLOW_RACES) && hasRace(state)) {
      faults.add(Verdict.RACE);
    }
    int[] able = semantics.processes(process -> semantics.canStep(state, process));
    boolean hasSleeper = isAnyBlockedAt(state, Op.SLEEP);
    if (!hasSleeper && Arrays.stream(able).allMatch(process -> triesInVain(state, process))) {
      standStill(state);
      return Graph.Node.LAST;
    }
    int excused = bits(semantics.processes(process -> isExcused(state, process)));
    List<Graph.Edge> edges = new ArrayList<>();
    for (int process : able) {
      List<Step> steps = semantics.steps(state, process);
      if (steps.isEmpty()) {
        faults.add(Verdict.FAILURE);
      }
      steps.forEach(step -> edges.add(edge(process, step, excused)));
    }
    if (hasSleeper) {
      edges.add(edge(code.processCount(), semantics.tick(state), excused));
    }
    return new Graph.Node(
        edges, bits(semantics.processes(process -> semantics.isAt(state, process, Op.JOIN))));
  }

  private Graph.Edge edge(int mover, Step step, int excused) {
    return new Graph.Edge(numberOf(judgeOutput(step.target())), mover, step.advancing() | excused);
  }

  /** The faults that follow a wrong output are faults too, whatever that output was. */
  private State judgeOutput(State state) {
    if (question.expected().map(text -> text.startsWith(state.output())).orElse(true)) {
      return state;
    }
    faults.add(Verdict.OUTPUT);
    return state.withOutput(WRONG_OUTPUT);
  }

  private static int bits(int[] processes) {
    return Arrays.stream(processes).map(process -> 1 << process).sum();
  }

  /** Whether a process need not move to advance: it does not exist, or it is idle. */
  private boolean isExcused(State state, int process) {
    Status status = state.task(process).status();
    return status == Status.ABSENT || (status == Status.BLOCKED && mayIdle(state, process));
  }

  private boolean mayIdle(State state, int process) {
    Instruction next = semantics.next(state, process);
    return next.isIdle() && next.op() != Op.SLEEP && next.op() != Op.READ;
  }

  private boolean isAnyBlockedAt(State state, Op op) {
    return semantics.processes(process -> semantics.isBlockedAt(state, process, op)).length > 0;
  }

  /** Nothing orders two uses of a word just if some schedule has both of them next. */
  private boolean hasRace(State state) {
    for (int writer : semantics.processes(process -> semantics.isAt(state, process, Op.STORE))) {
      int address = semantics.addressInUse(state, writer);
      if (semantics.processes(user -> semantics.addressInUse(state, user) == address).length > 1) {
        return true;
      }
    }
    return false;
  }

  /** Whether a process tries its guards, finds them false, and leaves everything as it was. */
  private boolean triesInVain(State state, int process) {
    if (!semantics.isAt(state, process, Op.ENTER)) {
      return false;
    }
    State now = state;
    do {
      List<Step> steps = semantics.steps(now, process);
      if (steps.size() != 1) {
        return false;
      }
      now = steps.get(0).target();
    } while (now.holder() == process && !semantics.isAt(now, process, Op.JUMP));
    return now.equals(state);
  }

  /** Judges a state in which every process has ended or waits for good. */
  private void standStill(State state) {
    int[] stuck =
        semantics.processes(
            process ->
                state.task(process).status() != Status.ABSENT
                    && !semantics.isAt(state, process, Op.JOIN)
                    && !mayIdle(state, process));
    if (stuck.length > 0 && code.language() != Language.CONCURRENT_PASCAL) {
      faults.add(Verdict.DEADLOCK);
      return;
    }
    if (stuck.length > 0 && question.has(Option.PROGRESS) && !isAnyBlockedAt(state, Op.READ)) {
      faults.add(Verdict.DEADLOCK);
    }
    outputs.add(state.output());
    if (!question.expected().map(state.output()::equals).orElse(true)) {
      faults.add(Verdict.OUTPUT);
    }
  }
}
