package edison.vm.debug;

import edison.vm.stepping.Stepper;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Gives processes the lanes that they keep through a run, also when they are started again. */
final class Lanes {
  /** Further processes run as any other, but are not shown. */
  static final int MOST_SHOWN = 256;

  /** The last lane is shared by all later processes. */
  private static final int MOST_LANES = 4096;

  private record Key(int process, String name) {}

  private final Map<Key, Integer> lanes = new HashMap<>();
  private final List<String> names = new ArrayList<>();

  int of(Stepper stepper, int process) {
    Key key = new Key(process, stepper.processes().name(process));
    Integer known = lanes.get(key);
    if (known != null || names.size() == MOST_LANES) {
      return known == null ? MOST_LANES - 1 : known;
    }
    lanes.put(key, names.size());
    boolean isLast = names.size() == MOST_LANES - 1;
    names.add(isLast ? "further processes" : ProcessView.titleOf(key.name()));
    return names.size() - 1;
  }

  boolean isKnown(Stepper stepper, int process) {
    return lanes.containsKey(new Key(process, stepper.processes().name(process)));
  }

  String name(int lane) {
    return names.get(lane);
  }
}
