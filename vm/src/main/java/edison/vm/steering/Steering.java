package edison.vm.steering;

import edison.vm.Failure;
import edison.vm.Machine;
import edison.vm.Stop;
import edison.vm.register.Event;
import java.util.List;
import java.util.Set;

/**
 * A machine whose processes move only when they are told to. A process rests before an {@link
 * Event}, and a move takes it to its next one. Processes have numbers below {@link #processCount},
 * which change their meaning only at a {@link Move#REGROUPED}. Positions count words of the store.
 */
public interface Steering {
  int NONE = -1;

  /** For looking at the store and the registers; it must not be run. */
  Machine machine();

  Tape tape();

  int processCount();

  boolean isAlive(int process);

  /** False if it has ended, is blocked, or wants to enter a {@code when} that another one holds. */
  boolean canMove(int process);

  /**
   * Whether it waits for a partner or a time. A false guard does not count: that is tried again.
   */
  boolean isBlocked(int process);

  /** So many processes in a row, from this one on and in a circle, are sure not to be ready. */
  default int unreadyFrom(int process) {
    return 0;
  }

  /** The process that the language's own order would run next. */
  int inTurn();

  Event next(int process);

  /** The first word that the next event, a READ or a WRITE, uses. */
  int position(int process);

  /** How many words that event uses. */
  int length(int process);

  /**
   * Where that event's use begins, in grains. A grain is the least that the program can use on its
   * own, a word or else a byte, so two processes race only if they use one grain.
   */
  default int firstGrain(int process) {
    return position(process);
  }

  default int grainCount(int process) {
    return length(process);
  }

  /** Whether it is inside a {@code when} statement, which keeps others out of theirs. */
  boolean isExclusive(int process);

  /** False for a language whose compiler rules out races. */
  boolean canRace();

  Move move(int process);

  /** In how many ways its next move can go: more than one where it may take any ready guard. */
  default int alternatives(int process) {
    return 1;
  }

  /** Says which way the very next move goes, counting round its alternatives from 0. */
  default void prefer(int alternative) {}

  /**
   * A process whose next move a search can make at once, because trying others first would show
   * nothing more; or {@link #NONE}.
   */
  default int inevitable() {
    return NONE;
  }

  /** Whether a search can leave a process for later, because it would only start to wait. */
  default boolean canBePutOff(int process) {
    return false;
  }

  /** The cause of the last {@link Move#FAILED}. */
  Failure failure();

  /**
   * What it means that no process can get any further; {@code SLICE_USED} if time has freed one.
   */
  Stop standstill();

  /** After a standstill that is a normal end: the processes that are left waiting. */
  default List<Stop.Waiter> leftWaiting() {
    return List.of();
  }

  /** As in {@link Stop.Waiter#process}. */
  String name(int process);

  /** Where it rests. */
  Activation innermost(int process);

  /** Where it rests, then the calls that led there, then those around the process. */
  List<Activation> calls(int process);

  /** The first word above its stack. */
  int top(int process);

  /** The signed word of the store, or the state of the device, at a position. */
  int word(int position);

  /** The position that an address in the store names. */
  int positionOf(int address);

  /**
   * The state is saved in this many parts, so that a move changes few of them. Equal states give
   * equal words. Part 0 is restored first, and decides whether one follows for each process.
   */
  int partCount();

  void save(int part, Words into);

  void restore(int part, Words from);

  /** False only if no move has changed the part since the last {@link #forgetChanges}. */
  boolean mayHaveChanged(int part);

  /**
   * True only if the moves since the last {@link #forgetChanges} have read and changed nothing but
   * part 0 and the part of this process.
   */
  default boolean wasConfinedTo(int process) {
    return false;
  }

  void forgetChanges();

  /** What any move so far has used that saved states do not account for. */
  default Set<Gap> gaps() {
    return Set.of();
  }
}
