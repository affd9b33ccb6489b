package edison.vm.core.memory;

/**
 * Knows which processes of a concurrent statement could get past their guards.
 *
 * <p>A process sleeps in the index of each word that its {@link Comparisons} name. A store only
 * notes that a word has come to concern somebody; who that is, if it still does, is asked when a
 * process is chosen.
 */
public final class Watches {
  /** After so many, every sleeper has been passed over at least once. */
  private static final int CIRCLES_TO_SETTLE = 2;

  private final Store store;
  private final ProcessSet awake = new ProcessSet();
  private final ProcessSet asleep = new ProcessSet();

  /** Those that must try their guards, if they are asleep. */
  private final ProcessSet roused = new ProcessSet();

  private final Comparisons[] comparisons = new Comparisons[ProcessSet.CAPACITY];
  private final ProcessSet candidates = new ProcessSet();
  private final ProcessSet concerned = new ProcessSet();

  /** By position; null until a process sleeps on a word. */
  private WatchedWord[] words;

  private WatchedWord firstChanged;

  /** How often the turn has gone round since anything concerned a sleeper. */
  private int quietCircles;

  Watches(Store store) {
    this.store = store;
  }

  public Comparisons comparisonsOf(int process) {
    if (comparisons[process] == null) {
      comparisons[process] = new Comparisons(this, process);
    }
    return comparisons[process];
  }

  /** Starts afresh with these processes, all awake, whatever those before have waited for. */
  public void admit(ProcessSet processes) {
    while (!asleep.isEmpty()) {
      wake(asleep.first());
    }
    awake.clear();
    awake.addAll(processes);
    quietCircles = 0;
  }

  /** Hears that the running process has ended. */
  public void dismiss(int process) {
    comparisons[process].clear();
    awake.remove(process);
    quietCircles = 0;
  }

  public void rouse(int process) {
    roused.add(process);
    quietCircles = 0;
  }

  public void rouse(ProcessSet processes) {
    roused.addAll(processes);
    quietCircles = 0;
  }

  /** Rouses a process when any of so many words changes. */
  public void watch(int position, int count, int process) {
    for (int word = position; word < position + count; word++) {
      wordAt(word).onChange.add(process);
    }
  }

  WatchedWord wordAt(int position) {
    if (words == null) {
      words = new WatchedWord[store.words.length];
      store.watched = new boolean[words.length];
    }
    if (words[position] == null) {
      words[position] = new WatchedWord(position);
    }
    store.watched[position] = true;
    return words[position];
  }

  void noteChange(int position, int value) {
    WatchedWord word = words[position];
    if (!word.onChange.isEmpty()) {
      rouse(word.onChange);
      word.onChange.clear();
    }
    if (!word.isCompared()) {
      store.watched[position] = false;
    } else if (!word.isChanged && word.concernsAnybody(value)) {
      quietCircles = 0;
      word.isChanged = true;
      word.nextChanged = firstChanged;
      firstChanged = word;
    }
  }

  /** Puts a process to sleep whose guards are false, and have changed nothing. */
  public void suspend(int process) {
    awake.remove(process);
    asleep.add(process);
    // What has changed before now, its guards have seen.
    roused.remove(process);
    comparisons[process].index();
    quietCircles = 0;
  }

  /** The first process in a circle behind a number that must try its guards, or else none. */
  public int nextAfter(int number) {
    return firstChanged == null && roused.isEmpty() ? awake.after(number) : nextOfAll(number);
  }

  /** Hears that the turn has gone round; true if the order of turns has only now settled. */
  public boolean settles() {
    return !isSettled() && ++quietCircles == CIRCLES_TO_SETTLE;
  }

  /** Whether the same processes take turns as when it last {@link #settles settled}. */
  public boolean isSettled() {
    return quietCircles == CIRCLES_TO_SETTLE;
  }

  private int nextOfAll(int number) {
    quietCircles = 0;
    roused.retainAll(asleep);
    candidates.low = awake.low | roused.low;
    candidates.high = awake.high | roused.high;
    addConcerned();
    int next = candidates.after(number);
    if (next != ProcessSet.NONE && asleep.contains(next)) {
      wake(next);
    }
    return next;
  }

  private void wake(int process) {
    comparisons[process].clear();

    asleep.remove(process);
    roused.remove(process);
    awake.add(process);
  }

  /**
   * A word that concerns several sleepers stays in the list, since the first to run may well change
   * it back. Then the others never hear of it.
   */
  private void addConcerned() {
    WatchedWord word = firstChanged;
    firstChanged = null;
    while (word != null) {
      WatchedWord following = word.nextChanged;
      concerned.clear();
      word.collectConcerned(store.words[word.position], concerned);
      candidates.addAll(concerned);
      if (concerned.size() > 1) {
        word.nextChanged = firstChanged;
        firstChanged = word;
      } else {
        word.isChanged = false;
        roused.addAll(concerned);
      }
      word = following;
    }
  }
}
