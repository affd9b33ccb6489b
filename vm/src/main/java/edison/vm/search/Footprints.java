package edison.vm.search;

import edison.vm.core.memory.Words;
import edison.vm.core.process.Access;
import edison.vm.core.process.Dependencies;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * The words and resources that transitions use; equal footprints get one number. Two uses of a word
 * collide if one writes and one lies outside a {@code when} statement: nothing then keeps them from
 * happening at once. Where that is allowed the word becomes racy, and a transition ends at each use
 * of it. The output counts as one more word.
 */
final class Footprints implements Dependencies {
  private static final int READ_INSIDE = 1;
  private static final int WRITE_INSIDE = 2;
  private static final int READ_OUTSIDE = 4;
  private static final int WRITE_OUTSIDE = 8;
  private static final int WRITES = WRITE_INSIDE | WRITE_OUTSIDE;
  private static final int OUTSIDE = READ_OUTSIDE | WRITE_OUTSIDE;

  /** A use of a word is its place, with the kinds of its uses in the low bits. */
  private static final int KIND_BITS = 4;

  private static final int KINDS = (1 << KIND_BITS) - 1;

  /** The place of the output; the units of the store follow. */
  private static final int OUTPUT = 0;

  /** Places beyond every store are left to fail when the process gets there. */
  private static final int MOST_PLACES = 1 << (Integer.SIZE - 1 - KIND_BITS);

  private static final List<Resource> RESOURCES = List.of(Resource.values());
  private static final List<Use> USES = List.of(Use.values());

  /** Each is the number of its uses of words, those, and three words for each use of a resource. */
  private final Interner footprints = new Interner();

  private final BitSet reachOutside = new BitSet();
  private final BitSet racy = new BitSet();
  private final Words whole = new Words();

  /** What the transition in hand has used. */
  private final Words places = new Words();

  private final Words resources = new Words();

  /** The kinds of use for each place; all zero between transitions. */
  private byte[] marks = new byte[1024];

  /** What two transitions out of one state have done. */
  enum Collision {
    NONE,
    RACE,
    /** They have made a word racy, so transitions that are known already may be too long. */
    NEW_RACY_WORD
  }

  /** Hears of each use in a footprint. */
  interface Visitor {
    void word(int place, Use use);

    void resource(Resource resource, int position, Use use);
  }

  /** Gives whether any of the words is racy. */
  boolean addWords(Access access, boolean isInside) {
    int first = Math.max(0, access.first()) + 1;
    return add(first, Math.min(first + access.count(), MOST_PLACES), access.writes(), isInside);
  }

  /** Gives whether the output is racy. */
  boolean addOutput(boolean isInside) {
    return add(OUTPUT, OUTPUT + 1, true, isInside);
  }

  private boolean add(int first, int end, boolean writes, boolean isInside) {
    if (end > marks.length) {
      marks = Arrays.copyOf(marks, end + end / 2);
    }
    boolean isAnyRacy = false;
    for (int place = first; place < end; place++) {
      boolean isRacy = racy.get(place);
      isAnyRacy |= isRacy;
      if (marks[place] == 0) {
        places.add(place);
      }
      marks[place] = (byte) (marks[place] | kindOf(writes, isInside || isRacy));
    }
    return isAnyRacy;
  }

  private static int kindOf(boolean writes, boolean isInside) {
    return isInside
        ? (writes ? WRITE_INSIDE : READ_INSIDE)
        : (writes ? WRITE_OUTSIDE : READ_OUTSIDE);
  }

  @Override
  public void add(Resource resource, int position, Use use) {
    resources.add(RESOURCES.indexOf(resource));
    resources.add(position);
    resources.add(USES.indexOf(use));
  }

  /** The number of the footprint that all uses since the last call make. */
  int finish() {
    whole.clear();
    whole.add(places.length());
    int kinds = 0;
    for (int index = 0; index < places.length(); index++) {
      int place = places.array()[index];
      kinds |= marks[place];
      whole.add((place << KIND_BITS) | marks[place]);
      marks[place] = 0;
    }
    whole.addAll(resources.array(), 0, resources.length());
    places.clear();
    resources.clear();
    int number = footprints.intern(whole.array(), whole.length());
    if ((kinds & OUTSIDE) != 0) {
      reachOutside.set(number);
    }
    return number;
  }

  void visit(int number, Visitor visitor) {
    int words = footprints.word(number, 0);
    for (int index = 1; index <= words; index++) {
      int use = footprints.word(number, index);
      visitor.word(use >>> KIND_BITS, (use & WRITES) != 0 ? Use.CHANGE : Use.READ);
    }
    for (int index = 1 + words; index < footprints.length(number); index += 3) {
      visitor.resource(
          RESOURCES.get(footprints.word(number, index)),
          footprints.word(number, index + 1),
          USES.get(footprints.word(number, index + 2)));
    }
  }

  /** How any two of these footprints collide. */
  Collision collide(Words numbers, boolean allowsRaces) {
    boolean isAnyOutside = false;
    for (int index = 0; index < numbers.length(); index++) {
      isAnyOutside |= reachOutside.get(numbers.array()[index]);
    }
    if (!isAnyOutside) {
      return Collision.NONE;
    }
    BitSet collided = new BitSet();
    for (int index = 0; index < numbers.length(); index++) {
      mark(numbers.array()[index], collided);
    }
    for (int index = 0; index < places.length(); index++) {
      marks[places.array()[index]] = 0;
    }
    places.clear();
    if (!allowsRaces && collided.nextSetBit(OUTPUT + 1) >= 0) {
      return Collision.RACE;
    }
    racy.or(collided);
    return collided.isEmpty() ? Collision.NONE : Collision.NEW_RACY_WORD;
  }

  private void mark(int number, BitSet collided) {
    for (int index = footprints.word(number, 0); index > 0; index--) {
      int place = footprints.word(number, index) >>> KIND_BITS;
      int kinds = footprints.word(number, index) & KINDS;
      if (opposes(kinds, marks[place]) || opposes(marks[place], kinds)) {
        collided.set(place);
      }
      marks[place] = (byte) (marks[place] | kinds);
      places.add(place);
    }
  }

  /** Whether an access outside every {@code when} would collide with a footprint. */
  boolean opposes(Access access, int number) {
    for (int index = footprints.word(number, 0); index > 0; index--) {
      int unit = (footprints.word(number, index) >>> KIND_BITS) - 1;
      if (unit >= Math.max(0, access.first())
          && unit < access.first() + access.count()
          && opposes(kindOf(access.writes(), false), footprints.word(number, index) & KINDS)) {
        return true;
      }
    }
    return false;
  }

  private static boolean opposes(int kinds, int others) {
    return ((kinds & WRITE_OUTSIDE) != 0 && others != 0)
        || ((kinds & READ_OUTSIDE) != 0 && (others & WRITES) != 0);
  }

  long bytes() {
    return footprints.bytes() + marks.length;
  }
}
