package edison.vm.search;

import edison.vm.core.memory.Words;
import edison.vm.core.process.Dependencies.Resource;
import edison.vm.core.process.Dependencies.Use;
import edison.vm.core.process.Lineages;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Who uses what, as far as the search has seen. It is learned and not derived from the text, so it
 * is exact about elements and arguments. If it grows where a reduction has relied on it, the search
 * starts again; the last pass has relied on nothing that it contradicts.
 */
final class Conflicts {
  /** What a table entry and a user take. */
  private static final int ENTRY_BYTES = 120;

  private final Footprints footprints;
  private final Lineages lineages;
  private final Map<Long, Users> users = new HashMap<>();

  /** By footprint; null until it is asked for. */
  private final List<Known> known = new ArrayList<>();

  /** For each lineage another in its cluster; the first of a cluster has itself. */
  private final Words clusters = new Words();

  private int version;
  private int pass = 1;
  private boolean isContradicted;
  private long entries;

  /** The lineages that use one word or resource. */
  private static final class Users {
    final Words readers = new Words(2);
    final Words changers = new Words(2);

    /** The last pass in which a reduction has relied on its changers, and on all its users. */
    int changersReliedOn;

    int allReliedOn;

    /**
     * Whether two processes may change it side by side, and the last pass that relied on the
     * answer.
     */
    boolean isContended;

    int contentionReliedOn;
  }

  /** A footprint in terms of the table. */
  private static final class Known {
    final List<Users> changed = new ArrayList<>();
    final List<Users> read = new ArrayList<>();
    final List<Users> awaited = new ArrayList<>();

    /** The other ends of its channels. Two rivals there fail, unless this end serves one first. */
    final List<Users> partners = new ArrayList<>();

    final Words noted = new Words(2);

    boolean usesClock;
    int[] rivals;
    int rivalsVersion = -1;
    int reliedOn;
  }

  Conflicts(Footprints footprints, Lineages lineages) {
    this.footprints = footprints;
    this.lineages = lineages;
  }

  void beginPass() {
    pass++;
    isContradicted = false;
  }

  /** Whether this pass has left out an order that turned out to matter. */
  boolean isContradicted() {
    return isContradicted;
  }

  /** Learns that a lineage makes the uses of a footprint. */
  void note(int lineage, int footprint) {
    Known uses = known(footprint);
    // Thousands of processes may share the empty footprint, about which there is nothing to learn.
    if (!(uses.changed.isEmpty() && uses.read.isEmpty()) && !uses.noted.contains(lineage)) {
      uses.noted.add(lineage);
      entries++;
      for (Users changed : uses.changed) {
        add(lineage, changed, true);
      }
      for (Users read : uses.read) {
        add(lineage, read, false);
      }
      for (Users otherEnd : uses.partners) {
        joinAll(lineage, otherEnd.changers);
      }
    }
  }

  private void add(int lineage, Users of, boolean changes) {
    Words list = changes ? of.changers : of.readers;
    if (!list.contains(lineage)) {
      isContradicted |= of.allReliedOn == pass || (changes && of.changersReliedOn == pass);
      of.isContended |= joinAll(lineage, of.changers) && changes;
      if (changes) {
        isContradicted |= of.isContended && of.contentionReliedOn == pass;
        joinAll(lineage, of.readers);
      }
      list.add(lineage);
      version++;
    }
  }

  /** The lineages that can do something which conflicts with a footprint; its owner may be one. */
  int[] rivalsOf(int footprint) {
    Known uses = known(footprint);
    if (uses.rivalsVersion != version) {
      Words rivals = new Words(4);
      for (Users changed : uses.changed) {
        rivals.addAll(changed.changers.array(), 0, changed.changers.length());
        rivals.addAll(changed.readers.array(), 0, changed.readers.length());
      }
      for (List<Users> observed : List.of(uses.read, uses.awaited)) {
        for (Users one : observed) {
          rivals.addAll(one.changers.array(), 0, one.changers.length());
        }
      }
      for (Users otherEnd : uses.partners) {
        rivals.addAll(
            otherEnd.changers.array(), 0, otherEnd.isContended ? otherEnd.changers.length() : 0);
      }
      uses.rivals = rivals.distinct();
      uses.rivalsVersion = version;
    }
    return uses.rivals;
  }

  /** Everything conflicts with the passing of time, since any process may be woken by it. */
  boolean usesClock(int footprint) {
    return known(footprint).usesClock;
  }

  /** Notes that transitions have been left out because a footprint has no other rivals. */
  void relyOn(int footprint) {
    Known uses = known(footprint);
    if (uses.reliedOn != pass) {
      uses.reliedOn = pass;
      for (Users otherEnd : uses.partners) {
        otherEnd.contentionReliedOn = pass;
      }
      for (Users changed : uses.changed) {
        changed.allReliedOn = pass;
      }
      for (List<Users> observed : List.of(uses.read, uses.awaited)) {
        for (Users one : observed) {
          one.changersReliedOn = pass;
        }
      }
    }
  }

  /** A number that lineages have in common if they have to do with each other, however remotely. */
  int clusterOf(int lineage) {
    while (clusters.length() <= lineage) {
      clusters.add(clusters.length());
    }
    int[] links = clusters.array();
    int at = lineage;
    while (links[at] != at) {
      links[at] = links[links[at]];
      at = links[at];
    }
    return at;
  }

  /** Gives whether any of the others can run beside the lineage; only those join its cluster. */
  private boolean joinAll(int lineage, Words others) {
    boolean isAnyBeside = false;
    for (int index = 0; index < others.length(); index++) {
      int other = others.array()[index];
      if (lineages.areSideBySide(lineage, other)) {
        int first = clusterOf(lineage);
        int second = clusterOf(other);
        clusters.array()[Math.max(first, second)] = Math.min(first, second);
        isAnyBeside = true;
      }
    }
    return isAnyBeside;
  }

  long bytes() {
    return ENTRY_BYTES * (entries + 2L * users.size() + 4L * known.size() + lineages.count());
  }

  private Known known(int footprint) {
    while (known.size() <= footprint) {
      known.add(null);
    }
    if (known.get(footprint) == null) {
      known.set(footprint, read(footprint));
    }
    return known.get(footprint);
  }

  private Known read(int footprint) {
    Known uses = new Known();
    footprints.visit(
        footprint,
        new Footprints.Visitor() {
          @Override
          public void word(int place, Use use) {
            listFor(use).add(usersOf(~(long) place));
          }

          @Override
          public void resource(Resource resource, int position, Use use) {
            uses.usesClock |= resource == Resource.CLOCK;
            listFor(use).add(usersOf(resource, position));
            if (resource == Resource.SENDING_END || resource == Resource.RECEIVING_END) {
              boolean sends = resource == Resource.SENDING_END;
              uses.partners.add(
                  usersOf(sends ? Resource.RECEIVING_END : Resource.SENDING_END, position));
            }
          }

          private List<Users> listFor(Use use) {
            return switch (use) {
              case CHANGE -> uses.changed;
              case READ -> uses.read;
              case AWAIT -> uses.awaited;
            };
          }
        });
    entries += (uses.changed.size() + uses.read.size()) / 8;
    return uses;
  }

  @SuppressWarnings("EnumOrdinal") // Any number will do that tells resources apart.
  private Users usersOf(Resource resource, int position) {
    return usersOf((long) position * Resource.values().length + resource.ordinal());
  }

  private Users usersOf(long key) {
    Users found = users.get(key);
    if (found == null) {
      found = new Users();
      users.put(key, found);
    }
    return found;
  }
}
