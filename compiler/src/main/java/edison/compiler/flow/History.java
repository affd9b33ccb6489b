package edison.compiler.flow;

import edison.compiler.scope.Declaration;
import edison.compiler.source.Span;
import java.util.Optional;

/**
 * What the text so far does to one variable; a part of it counts as the whole.
 *
 * <p>An assignment that can only be reached through a read, as in {@code n := n + 1}, cannot give
 * the variable its first value. Any other one is <em>founding</em>. A read is certainly too early
 * if no founding assignment can come before it. In the variable's own routine, that is one earlier
 * in the text or in the same loop; another routine may run at any time.
 */
final class History {
  final Declaration variable;
  final Flow.Kind kind;
  final Region owner;

  /** How many loops lie around its declaration. Their rounds each have a new variable. */
  final int outerLoops;

  /** Whether anything at all may assign it. */
  boolean isAssigned;

  /** Whether something other than the plain statements of its own routine may. */
  boolean isShared;

  /** The heading of the {@code for} statement that it now controls. */
  Optional<Span> control = Optional.empty();

  private boolean isFounded;

  /** While this is open, a read of the variable lies on every way to the present place. */
  private Region readIn = Region.PAST;

  private Optional<Span> earlyOwnRead = Optional.empty();
  private Region loopOfOwnRead = Region.PAST;
  private Optional<Span> earlyForeignRead = Optional.empty();

  History(Declaration variable, Flow.Kind kind, Region owner, int outerLoops) {
    this.variable = variable;
    this.kind = kind;
    this.owner = owner;
    this.outerLoops = outerLoops;
    isFounded = kind == Flow.Kind.VALUE_PARAMETER || kind == Flow.Kind.REFERENCE;
  }

  /** Whether it may have a value by now, so that no read is too early. */
  boolean isFounded() {
    return isFounded;
  }

  /** Takes the outermost loop around the read in which the variable lives on. */
  void read(Span place, Region branch, Region loop) {

    if (!hasBeenRead(branch)) {
      readIn = branch;
    }
    if (branch.routine != owner && earlyForeignRead.isEmpty()) {
      earlyForeignRead = Optional.of(place);
    } else if (branch.routine == owner && earlyOwnRead.isEmpty()) {
      earlyOwnRead = Optional.of(place);
      loopOfOwnRead = loop;
    }
  }

  void assign(Region branch) {
    boolean isForeign = branch.routine != owner;
    isAssigned = true;
    isShared |= isForeign || branch.isConcurrent;
    if (!hasBeenRead(branch)) {
      isFounded = true;
      earlyForeignRead = Optional.empty();
      if (isForeign || loopOfOwnRead.isOpen()) {
        earlyOwnRead = Optional.empty();
      }
    }
  }

  private boolean hasBeenRead(Region branch) {
    return readIn.isOpen() && readIn.routine == branch.routine;
  }

  /** The first read that is too early, once the whole text is known. */
  Optional<Span> earlyRead() {
    boolean isOwnFirst =
        earlyForeignRead.isEmpty()
            || (earlyOwnRead.isPresent()
                && earlyOwnRead.get().start() < earlyForeignRead.get().start());
    return isOwnFirst ? earlyOwnRead : earlyForeignRead;
  }
}
