package edison.vm.debug;

import edison.vm.Stop;
import edison.vm.core.register.Event;
import edison.vm.stepping.Races;
import edison.vm.stepping.Stepper;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * The steps that lead to the end of a schedule, and then those of its cycle if it has one. Steps in
 * a row of one process on one line are told as one.
 *
 * @param leftOut how many others there were in which something happened
 * @param isCounted false if there were still earlier ones, of which no record is left
 */
public record Story(List<StepView> steps, long leftOut, boolean isCounted) {
  /** Of the way, and of the cycle, only so many steps are told. */
  private static final int MOST_STEPS = 50;

  /** Steps are not joined into a longer text than this. */
  private static final int WIDEST_ROW = 80;

  public Story {
    steps = List.copyOf(steps);
  }

  /** The steps that bear on how things stand at the debugger's moment. */
  public static Story of(Debugger debugger) {
    Recorder recorder = debugger.recorder();
    History history = recorder.history;
    List<StepView> all = new ArrayList<>(debugger.timeline().steps(history.first(), history.now()));
    all.addAll(collision(recorder));
    List<StepView> bearing = merged(new Relevance(recorder).select(all));
    List<StepView> way = bearing.stream().filter(step -> !step.isInCycle()).toList();
    List<StepView> told =
        new ArrayList<>(way.subList(Math.max(0, way.size() - MOST_STEPS), way.size()));
    bearing.stream().filter(StepView::isInCycle).limit(MOST_STEPS).forEach(told::add);
    return new Story(told, Math.max(0, merged(all).size() - told.size()), history.first() == 0);
  }

  public boolean isCut() {
    return leftOut > 0 || !isCounted;
  }

  /** Every step, given those that a listener has heard up to the debugger's moment. */
  public static Story whole(Debugger debugger, List<StepView> heard) {
    Recorder recorder = debugger.recorder();
    List<StepView> all = new ArrayList<>();
    heard.forEach(step -> all.add(step.namedBy(recorder.lanes.names())));
    all.addAll(collision(recorder));
    return new Story(merged(all), 0, true);
  }

  /**
   * The moments of the steps that have caused the fault: those of a cycle or a race, and else the
   * last write of each variable that the closing waits or the failure have read.
   */
  public List<Long> causes() {
    List<Long> causes = new ArrayList<>();
    Set<String> sought = new HashSet<>();
    for (int index = steps.size() - 1; index >= 0; index--) {
      StepView step = steps.get(index);
      boolean waits = step.events().stream().anyMatch(StepEvent.Wait.class::isInstance);
      boolean isCause = step.isInCycle();
      for (StepEvent event : step.events()) {
        if (event instanceof StepEvent.Fail fail) {
          fail.values().forEach(read -> sought.add(read.variable()));
        } else if (event instanceof StepEvent.Read read && waits) {
          sought.add(read.variable());
        } else if (event instanceof StepEvent.Write write) {
          isCause |= sought.removeIf(variable -> Relevance.overlap(variable, write.variable()));
        }
        isCause |= event instanceof StepEvent.Race;
      }
      if (isCause) {
        causes.add(0, step.moment());
      }
    }
    return causes;
  }

  /** The two uses of a race, which have not happened yet. */
  private static List<StepView> collision(Recorder recorder) {
    List<StepView> uses = new ArrayList<>();
    Stepper stepper = recorder.run.stepper();
    if (recorder.now().end().orElse(Stop.PAUSED) instanceof Stop.Race race) {
      for (int process : Races.rivalsIn(stepper)) {
        StepEvent.Party party = recorder.lanes.party(process);
        StepEvent use = new StepEvent.Race(race.variable(), stepper.next(process) == Event.WRITE);
        uses.add(
            new StepView(
                recorder.history.now(),
                party.lane(),
                recorder.lanes.label(party.lane()),
                party.name(),
                recorder.lineOf(process),
                List.of(use),
                Optional.empty(),
                false));
      }
    }
    return uses;
  }

  private static List<StepView> merged(List<StepView> steps) {
    List<StepView> rows = new ArrayList<>();
    for (StepView step : steps) {
      if (!rows.isEmpty() && continues(rows.get(rows.size() - 1), step)) {
        List<StepEvent> events = new ArrayList<>(rows.remove(rows.size() - 1).events());
        step.events().forEach(event -> StepEvent.append(events, event));
        rows.add(step.with(events));
      } else {
        rows.add(step);
      }
    }
    return rows;
  }

  private static boolean continues(StepView row, StepView step) {
    return row.lane() == step.lane()
        && row.isInCycle() == step.isInCycle()
        && row.caller().equals(step.caller())
        && (row.line() == step.line() || row.caller().isPresent())
        && (row.text().length() + step.text().length() <= WIDEST_ROW || isOutput(step))
        && !goesRound(row, step)
        && !(step.events().get(0) instanceof StepEvent.Tick);
  }

  private static boolean isOutput(StepView step) {
    return step.events().stream().allMatch(StepEvent.Output.class::isInstance);
  }

  /** A loop on one line reads what it has written itself, and each pass then gets a row. */
  private static boolean goesRound(StepView row, StepView step) {
    return step.events().get(0) instanceof StepEvent.Read read
        && row.events().contains(new StepEvent.Write(read.variable(), read.value()));
  }
}
