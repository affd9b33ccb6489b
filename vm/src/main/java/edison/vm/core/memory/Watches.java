package edison.vm.core.memory;

/**
 * Knows which processes of a concurrent statement could get past their guards.
 *
 * <p>A process whose guards are false first dozes: when its turn comes, its {@link Comparisons} are
 * made again. If they come out as before, it goes to sleep in the index of each word. A store only
 * notes that the word has changed; whom its value concerns is asked when a process is chosen.
 */
public final class Watches {
  /** The processes that must have their turn. */
  public final ProcessSet ready = new ProcessSet();

  private final Store store;
  private final ProcessSet dozing = new ProcessSet();
  private final Comparisons[] comparisons = new Comparisons[ProcessSet.CAPACITY];
  private final ProcessSet candidates = new ProcessSet();
  private final ProcessSet concerned = new ProcessSet();

  /** By position; null until a process sleeps on a word. */
  private WatchedWord[] words;

  private WatchedWord firstChanged;

  Watches(Store store) {
    this.store = store;
  }

  /** Makes a process ready, whatever an earlier one of that number has waited for. */
  public Comparisons admit(int process) {
    if (comparisons[process] == null) {
      comparisons[process] = new Comparisons(this, process);
    }
    wake(process);
    return comparisons[process];
  }

  /** Forgets the processes of a run that has been given up. */
  public void clear() {
    for (int process = 0; process < comparisons.length; process++) {
      if (comparisons[process] != null) {
        wake(process);
      }
    }
    ready.clear();
  }

  /** Makes a process ready when any of so many words changes. */
  public void watch(int position, int count, int process) {
    for (int word = position; word < position + count; word++) {
      wordAt(word).onChange.add(process);
    }
  }

  WatchedWord wordAt(int position) {
    if (words == null) {
      words = new WatchedWord[store.words.length];
      store.isWatched = true;
    }
    if (words[position] == null) {
      words[position] = new WatchedWord(position);
    }
    return words[position];
  }

  void noteChange(int position) {
    WatchedWord word = words[position];
    if (word == null) {
      return;
    }
    if (!word.onChange.isEmpty()) {
      ready.addAll(word.onChange);
      word.onChange.clear();
    }
    if (word.isCompared() && !word.isChanged) {
      word.isChanged = true;
      word.nextChanged = firstChanged;
      firstChanged = word;
    }
  }

  /** Takes a process whose guards are false, and have changed nothing, from the ready ones. */
  public void suspend(int process) {
    ready.remove(process);
    Comparisons made = comparisons[process];
    if (made.expectsLongWait()) {
      made.index();
    } else if (!made.isEmpty()) {
      dozing.add(process);
    }
  }

  /** The first process in a circle behind a number that must try its guards, or else none. */
  public int nextAfter(int number) {
    candidates.low = ready.low | dozing.low;
    candidates.high = ready.high | dozing.high;
    if (firstChanged != null) {
      addConcerned();
    }
    while (true) {
      int next = candidates.after(number);
      if (next == ProcessSet.NONE) {
        return next;
      }
      if (comparisons[next].differIn(store.words) || ready.contains(next)) {
        wake(next);
        return next;
      }
      comparisons[next].notePassedOver();
      comparisons[next].index();
      dozing.remove(next);
      candidates.remove(next);
    }
  }

  private void wake(int process) {
    comparisons[process].clear();
    dozing.remove(process);
    ready.add(process);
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
        dozing.addAll(concerned);
      }
      word = following;
    }
  }
}
