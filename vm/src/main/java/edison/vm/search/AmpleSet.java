package edison.vm.search;

import edison.vm.core.memory.Words;
import edison.vm.core.process.Lineages;
import edison.vm.core.process.ProcessTable;

/**
 * The processes whose turns are enough to try in one state. The set is closed: it holds whoever can
 * ever conflict with the next transition of a member, or can make a waiting member ready. So
 * nothing that the others do before a member moves can affect a member.
 */
final class AmpleSet {
  private final Expansion state;
  private final Conflicts conflicts;
  private final Lineages lineages;

  private final Words members = new Words();

  /** By process: the number of the latest set that it has been in. */
  private int[] memberOf = {};

  private int number;

  /** By lineage: its process, if that is alive in the state for which the entry was made. */
  private int[] processOf = {};

  private int movers;
  private boolean needsClock;
  private boolean endsProgram;

  AmpleSet(SearchSpace space) {
    this.state = space.expansion;
    this.conflicts = space.conflicts;
    this.lineages = space.lineages;
  }

  /** Turns to the state that the expansion is in. */
  void begin() {
    if (memberOf.length < state.count()) {
      memberOf = new int[2 * state.count()];
    }
    if (processOf.length < lineages.count()) {
      processOf = new int[2 * lineages.count()];
    }
    for (int process = 0; process < state.count(); process++) {
      if (state.lineage(process) != ProcessTable.NONE) {
        processOf[state.lineage(process)] = process;
      }
    }
  }

  void clear() {
    number++;
    members.clear();
    movers = 0;
    needsClock = false;
    endsProgram = false;
  }

  int size() {
    return members.length();
  }

  int member(int index) {
    return members.array()[index];
  }

  boolean contains(int process) {
    return memberOf[process] == number;
  }

  /** How many members can move. */
  int movers() {
    return movers;
  }

  /** Whether a member can end the program, and so keep every other process from moving. */
  boolean endsProgram() {
    return endsProgram;
  }

  /** Whether the passing of time could affect a member. */
  boolean needsClock() {
    return needsClock;
  }

  /** Adds a process and all who must come with it; false as soon as more than so many can move. */
  boolean close(int process, int mostMovers) {

    int next = size();
    include(process);
    for (; next < size(); next++) {
      Turn turn = take(member(next));
      if (movers > mostMovers) {
        return false;
      }
      if (turn.readiness() == Readiness.JOINS) {
        includeChildOf(turn.lineage());
      }
      for (int rival : conflicts.rivalsOf(turn.footprint())) {
        includeOrAncestor(rival);
      }
    }
    return true;
  }

  private Turn take(int member) {
    Turn turn = state.turn(member);

    needsClock |= conflicts.usesClock(turn.footprint());
    movers += turn.edges().isEmpty() ? 0 : 1;
    for (int way = 0; way < turn.edges().size(); way++) {
      endsProgram |= !turn.edges().get(way).outcome().leadsToState();
    }
    return turn;
  }

  /** Adds the processes that have to do with one, however remotely. */
  void closeCluster(int process) {
    int cluster = conflicts.clusterOf(state.lineage(process));
    for (int other = 0; other < state.count(); other++) {
      int lineage = state.lineage(other);
      if (lineage != ProcessTable.NONE && conflicts.clusterOf(lineage) == cluster) {
        close(other, Integer.MAX_VALUE);
      }
    }
  }

  /** Whether no process outside it can move. */
  boolean holdsAllMovers() {
    for (int process = 0; process < state.count(); process++) {
      if (!contains(process) && state.mayMove(process)) {
        return false;
      }
    }
    return true;
  }

  /** Notes that the others have been left out. */
  void relyOn() {
    for (int index = 0; index < size(); index++) {
      conflicts.relyOn(state.turn(member(index)).footprint());
    }
  }

  /** A lineage that is not alive can only come about through its nearest living ancestor. */
  private void includeOrAncestor(int lineage) {
    for (int at = lineage; at != ProcessTable.NONE; at = lineages.parent(at)) {
      int process = at < processOf.length ? processOf[at] : 0;
      if (process < state.count() && state.lineage(process) == at) {
        include(process);
        return;
      }
    }
  }

  /** A parent waits for all its children, so one that has to move first is enough. */
  private void includeChildOf(int parent) {
    for (int index = 0; index < size(); index++) {
      int lineage = state.lineage(member(index));
      if (lineage != parent && lineages.descends(lineage, parent)) {
        return;
      }
    }
    for (int process = 0; process < state.count(); process++) {
      int lineage = state.lineage(process);
      if (lineage != ProcessTable.NONE && lineages.parent(lineage) == parent) {
        include(process);
        return;
      }
    }
  }

  private void include(int process) {
    if (!contains(process) && state.readiness(process) != Readiness.ABSENT) {
      memberOf[process] = number;
      members.add(process);
    }
  }
}
