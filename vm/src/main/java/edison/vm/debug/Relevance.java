package edison.vm.debug;

import edison.vm.Stop;
import edison.vm.code.Header;
import edison.vm.core.process.ProcessTable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Picks out the steps that bear on a fault. Going back from it, those are the steps of the
 * processes that it concerns, and of any process that wrote what they read, or met them.
 */
final class Relevance {
  private static final StepEvent END = new StepEvent.End();

  private final Lanes lanes;
  private final Set<Integer> concerned = new HashSet<>();
  private final Set<String> variables = new HashSet<>();
  private final Set<String> monitors = new HashSet<>();

  /** The lanes that get further after the step at hand, so that a wait there does not last. */
  private final Set<Integer> goOn = new HashSet<>();

  private final boolean outputMatters;

  /** Those that wait for ever may be waiting for a process that has ended. */
  private final boolean endsMatter;

  /** Any process of Edison might have written what another waits for. */
  private final boolean allEndsMatter;

  Relevance(Recorder recorder) {
    lanes = recorder.lanes;
    Moment last = recorder.now();
    Stop end = last.end().orElse(Stop.PAUSED);
    outputMatters = end instanceof Stop.WrongOutput || end instanceof Stop.Ended;
    endsMatter = !outputMatters && !(end instanceof Stop.Failed || end instanceof Stop.Race);
    allEndsMatter =
        endsMatter
            && recorder.run.stepper().machine().header().processes() == Header.Processes.COBEGIN;
    if (outputMatters) {
      concerned.add(0);
    } else if (end instanceof Stop.Failed) {
      concerned.add(last.lane());
    } else if (endsMatter) {
      addWaiting(recorder, end);
    }
  }

  private void addWaiting(Recorder recorder, Stop end) {
    ProcessTable table = recorder.run.stepper().processes();
    List<Stop.Waiter> waiters =
        end instanceof Stop.Stuck stuck
            ? stuck.processes()
            : end instanceof Stop.Starvation starved ? starved.processes() : table.waiters();
    Set<String> labels = new HashSet<>();
    for (Stop.Waiter waiter : waiters) {
      labels.add(waiter.process());
      // A process that has not yet tested its condition has read nothing.
      waiter.account().stream()
          .flatMap(account -> account.values().stream())
          .forEach(value -> variables.add(value.substring(0, value.indexOf(" = "))));
    }
    for (int process = 0; process < table.count(); process++) {
      if (table.isAlive(process) && labels.contains(table.name(process))) {
        concerned.add(lanes.of(process));
      }
    }
    if (concerned.isEmpty() || labels.contains("")) {
      concerned.add(0);
    }
  }

  /** Those steps that matter, each with only the events that do. */
  List<StepView> select(List<StepView> steps) {
    List<StepView> selected = new ArrayList<>();
    for (int index = steps.size() - 1; index >= 0; index--) {
      StepView step = steps.get(index);
      List<StepEvent> events = step.events().stream().filter(event -> isTold(event, step)).toList();
      boolean lasts = step.isInCycle() || !goOn.contains(step.lane());
      if (!lasts && events.stream().anyMatch(StepEvent.Wait.class::isInstance)) {
        events = withoutWait(events);
      }
      noteProgress(step);
      if (!events.isEmpty() && (matters(step, events) || events.contains(END))) {
        selected.add(step.with(events));
      }
    }
    // Whether a process has a part shows only at its earlier steps.
    selected.removeIf(step -> step.events().contains(END) && !isConcerned(step.lane()));
    Collections.reverse(selected);
    return selected;
  }

  /** A wait that has ended leaves no trace, nor do the reads that found its guards false. */
  private static List<StepEvent> withoutWait(List<StepEvent> events) {
    List<StepEvent> kept = new ArrayList<>();
    for (StepEvent event : events) {
      if (!(event instanceof StepEvent.Wait)) {
        kept.add(event);
        continue;
      }
      while (!kept.isEmpty() && kept.get(kept.size() - 1) instanceof StepEvent.Read) {
        kept.remove(kept.size() - 1);
      }
    }
    return kept;
  }

  private void noteProgress(StepView step) {
    if (!step.isInCycle()) {
      goOn.add(step.lane());
      step.events().forEach(event -> event.parties().forEach(party -> goOn.add(party.lane())));
    }
  }

  /** What the program assigns before it starts the processes is not private to it. */
  private boolean isTold(StepEvent event, StepView step) {
    if (event instanceof StepEvent.Assign assign) {
      return step.lane() == 0 && isUsed(assign.variable());
    } else if (event.equals(END)) {
      return endsMatter;
    }
    return outputMatters || step.isInCycle() || !(event instanceof StepEvent.Output);
  }

  private boolean matters(StepView step, List<StepEvent> events) {
    if (events.stream().allMatch(StepEvent.Assign.class::isInstance)) {
      return true;
    } else if (!step.isInCycle()
        && !isConcerned(step.lane())
        && events.stream().noneMatch(this::reachesConcerned)) {
      return false;
    }
    concerned.add(step.lane());
    for (StepEvent event : events) {
      event.parties().forEach(party -> concerned.add(party.lane()));
      if (event instanceof StepEvent.Read read) {
        variables.add(read.variable());
      } else if (event instanceof StepEvent.Race race) {
        variables.add(race.variable());
      } else if (event instanceof StepEvent.Fail fail) {
        fail.values().forEach(read -> variables.add(read.variable()));
      } else if (event instanceof StepEvent.Enter enter) {
        monitors.add(enter.monitor());
      }
    }
    return true;
  }

  /** A process goes on with whatever those that it has started leave behind. */
  private boolean isConcerned(int lane) {
    return concerned.contains(lane)
        || concerned.stream().anyMatch(ancestor -> lanes.hasStarted(ancestor, lane));
  }

  private boolean reachesConcerned(StepEvent event) {
    return event instanceof StepEvent.Race
        || (allEndsMatter && event.equals(END))
        || (event instanceof StepEvent.Write write && isUsed(write.variable()))
        || (event instanceof StepEvent.Enter enter && monitors.contains(enter.monitor()))
        || event.parties().stream().anyMatch(party -> isConcerned(party.lane()));
  }

  private boolean isUsed(String variable) {
    return variables.stream().anyMatch(used -> overlap(used, variable));
  }

  /** Whether two names are one, or one names a part of the other. */
  static boolean overlap(String one, String other) {
    int common = Math.min(one.length(), other.length());
    String longer = one.length() > common ? one : other;
    return one.regionMatches(0, other, 0, common)
        && (longer.length() == common || "[.".indexOf(longer.charAt(common)) >= 0);
  }
}
