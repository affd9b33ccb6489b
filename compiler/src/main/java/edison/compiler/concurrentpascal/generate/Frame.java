package edison.compiler.concurrentpascal.generate;

import edison.compiler.concurrentpascal.model.Routine;
import edison.compiler.concurrentpascal.model.SystemType;
import edison.compiler.concurrentpascal.model.Variable;
import edison.compiler.emit.Label;

/**
 * Where a routine finds its variables. The initial process is the outermost procedure, and its
 * permanent variables lie in that frame. Every other routine is declared directly in it, and one of
 * a system type gets the address of its component ahead of its arguments.
 */
final class Frame {
  /** For statements that need a few words while they run, and have no statements inside. */
  private static final int SCRATCH_WORDS = 5;

  private final Code code;
  private final Routine routine;
  private final SystemType main;
  private final Label exit = new Label();

  Frame(Code code, Routine routine, SystemType main) {
    this.code = code;
    this.routine = routine;
    this.main = main;
  }

  Routine routine() {
    return routine;
  }

  /** The end of the routine, past the point where it leaves its monitor. */
  Label exit() {
    return exit;
  }

  boolean isMain() {
    return routine == main.initial();
  }

  /** The static links from here to the outermost frame. */
  int stepsOut() {
    return isMain() ? 0 : 1;
  }

  boolean hasComponent() {
    return takesComponent(routine);
  }

  boolean takesComponent(Routine callee) {
    return callee.owner() != main;
  }

  int argumentWords(Routine callee) {
    return callee.parameters().words() + (takesComponent(callee) ? 1 : 0);
  }

  /** The words that start as zero. */
  int declaredWords() {
    return permanentWords() + routine.temporaries().words();
  }

  private int permanentWords() {
    return isMain() ? InputCode.WORDS + main.permanent().words() : 0;
  }

  int variableWords() {
    return declaredWords() + SCRATCH_WORDS;
  }

  int scratch(int number) {
    return Code.LINK_WORDS + declaredWords() + number;
  }

  int componentPlace() {
    return -argumentWords(routine);
  }

  /** The place of a variable of this frame, or of a permanent one in the outermost frame. */
  int placeOf(Variable variable) {
    if (variable.home() == main.permanent()) {
      return Code.LINK_WORDS + InputCode.WORDS + variable.offset();
    } else if (variable.home() == routine.temporaries()) {
      return Code.LINK_WORDS + permanentWords() + variable.offset();
    } else if (variable.home() == routine.parameters()) {
      return variable.offset() - routine.parameters().words();
    }
    return -argumentWords(routine) - variable.type().words();
  }

  void pushComponent() {
    code.localValue(componentPlace());
  }

  void pushGate() {
    pushComponent();
    code.field(SystemType.HEADER_WORDS);
  }

  /** Pushes the address of a variable's value. */
  void pushAddress(Variable variable) {
    if (variable.home() == main.permanent()) {
      code.plain.address(stepsOut(), 2 * placeOf(variable));
    } else if (variable.home() == routine.owner().permanent()) {
      pushComponent();
      code.field(variable.offset());
    } else {
      code.local(placeOf(variable));
    }
    if (variable.isReference()) {
      code.load(1);
    }
  }
}
