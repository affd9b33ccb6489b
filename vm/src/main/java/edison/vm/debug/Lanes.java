package edison.vm.debug;

import edison.vm.core.process.ProcessTable;
import edison.vm.inspect.Inspector;
import edison.vm.inspect.ProcessNames;
import edison.vm.stepping.Stepper;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Gives processes the lanes that they keep through a run, also when they are started again. */
final class Lanes {
  /** Further processes run as any other, but are not shown. */
  static final int MOST_SHOWN = 256;

  /** The last lane is shared by all later processes. */
  private static final int MOST_LANES = 4096;

  private record Key(int process, String label, String name) {}

  private final Stepper stepper;
  private final Map<Key, Integer> lanes = new HashMap<>();
  private final List<Key> keys = new ArrayList<>();
  private final List<String> names = new ArrayList<>();
  private final Map<String, Integer> firstByName = new HashMap<>();

  /** Naming a process means reading its stack, so that is done once in its life. */
  private final Map<Integer, Integer> living = new HashMap<>();

  /** The lane that the process with each number had last. */
  private final Map<Integer, Integer> latest = new HashMap<>();

  private List<String> published = List.of();

  Lanes(Stepper stepper) {
    this.stepper = stepper;
  }

  /** The lane of a process that is alive. */
  int of(int process) {
    Integer known = living.get(process);
    if (known != null) {
      return known;
    }
    String name = new Inspector(stepper.machine(), stepper.source()).nameOf(process);
    Key key = new Key(process, stepper.processes().name(process), name);
    int lane = lanes.containsKey(key) ? lanes.get(key) : open(key);
    living.put(process, lane);
    latest.put(process, lane);
    return lane;
  }

  private int open(Key key) {
    if (keys.size() == MOST_LANES) {
      return MOST_LANES - 1;
    }
    int lane = keys.size();
    lanes.put(key, lane);
    keys.add(key);
    names.add(lane == MOST_LANES - 1 ? "further processes" : key.name());
    int first = firstByName.computeIfAbsent(key.name(), name -> lane);
    if (lane < MOST_LANES - 1 && !label(first).equals(key.label())) {
      names.set(first, ProcessNames.qualified(key.name(), label(first)));
      names.set(lane, ProcessNames.qualified(key.name(), key.label()));
    }
    return lane;
  }

  StepEvent.Party party(int process) {
    int lane = of(process);
    return new StepEvent.Party(lane, names.get(lane));
  }

  /** Hears that processes have started or ended with a move of this one. */
  void regroup(int mover) {
    ProcessTable table = stepper.processes();
    if (mover >= table.count()
        || !table.isAlive(mover)
        || !table.name(mover).equals(label(living.getOrDefault(mover, 0)))) {
      living.remove(mover);
    }
  }

  /** Goes with putting the machine into the state of a moment. */
  void restore(Standings standings) {
    living.clear();
    for (int place = 0; place < standings.size(); place++) {
      living.put(standings.process(place), standings.lane(place));
    }
  }

  /** The lane of the process that had a number last, if any has had it. */
  Optional<Integer> latestOf(int process) {
    return Optional.ofNullable(latest.get(process));
  }

  String label(int lane) {
    return keys.get(lane).label();
  }

  /** Whether the process of one lane has started that of another, or one of its ancestors. */
  boolean hasStarted(int ancestor, int lane) {
    return label(ancestor).isEmpty() || label(lane).startsWith(label(ancestor) + ".");
  }

  /** The names by lane, in a list that stays as it is. */
  List<String> names() {
    published = published.size() == names.size() ? published : List.copyOf(names);
    return published;
  }
}
