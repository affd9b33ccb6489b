package edison.vm.core.process;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Numbers processes by how they came to be, so that one has the same number under every schedule.
 */
public final class Lineages {
  /** That of the program itself. */
  public static final int INITIAL = 0;

  private record Birth(int parent, int statement, int serial, int entry) {
    // The methods that a record is given take long to link.
    @Override
    public boolean equals(Object other) {
      return other instanceof Birth birth
          && parent == birth.parent
          && statement == birth.statement
          && serial == birth.serial
          && entry == birth.entry;
    }

    @Override
    public int hashCode() {
      return ((parent * 1_000_003 + serial) * 31 + entry) * 31 + statement;
    }
  }

  private final Map<Birth, Integer> numbers = new HashMap<>();
  private final List<Birth> births =
      new ArrayList<>(List.of(new Birth(ProcessTable.NONE, 0, 0, 0)));

  /**
   * The lineage of a process that a parent starts.
   *
   * @param statement a code address that those which it starts together have in common
   * @param serial its place among those
   * @param entry the address of its code
   */
  public int child(int parent, int statement, int serial, int entry) {
    Birth birth = new Birth(parent, statement, serial, entry);
    Integer known = numbers.putIfAbsent(birth, births.size());
    if (known == null) {
      births.add(birth);
    }
    return known == null ? births.size() - 1 : known;
  }

  public int count() {
    return births.size();
  }

  /** {@link ProcessTable#NONE} for the program itself. */
  public int parent(int lineage) {
    return births.get(lineage).parent();
  }

  /** Whether a lineage is the other one, or descends from it. */
  public boolean descends(int lineage, int ancestor) {
    int at = lineage;
    while (at > ancestor) {
      at = parent(at);
    }
    return at == ancestor;
  }

  /** Whether two lineages descend from different processes that were started together. */
  public boolean areSideBySide(int first, int second) {
    int one = first;
    int other = second;
    while (one != other && parent(one) != parent(other)) {
      // A parent has a lower number than its children, so the higher one is no ancestor.
      int higher = Math.max(one, other);
      other = Math.min(one, other);
      one = parent(higher);
    }
    return one != other
        && births.get(one).statement() == births.get(other).statement()
        && births.get(one).serial() != births.get(other).serial();
  }

  /** The most processes that can be alive side by side, without those that have started them. */
  public int widest() {
    // Children have higher numbers than their parents, so going down meets them first.
    List<Map<Integer, Map<Integer, Integer>>> started = new ArrayList<>();
    births.forEach(birth -> started.add(new HashMap<>()));
    int width = 1;
    for (int lineage = count() - 1; lineage >= 0; lineage--) {
      width = 1;
      for (Map<Integer, Integer> widthBySerial : started.get(lineage).values()) {
        width = Math.max(width, widthBySerial.values().stream().mapToInt(Integer::intValue).sum());
      }
      Birth birth = births.get(lineage);
      if (lineage != INITIAL) {
        started
            .get(birth.parent())
            .computeIfAbsent(birth.statement(), statement -> new HashMap<>())
            .merge(birth.serial(), width, Math::max);
      }
    }
    return width;
  }
}
