package edison.compiler.concurrentpascal.generate;

import static edison.vm.symbols.Variable.COMPONENT;

import edison.compiler.concurrentpascal.model.Routine;
import edison.compiler.concurrentpascal.model.SystemType;
import edison.compiler.emit.CodeBuilder;
import edison.compiler.emit.FrameLayout;
import edison.compiler.emit.Label;
import edison.compiler.emit.Slot;
import edison.compiler.pascal.generate.Frames;
import edison.compiler.pascal.model.Frame;
import edison.compiler.pascal.model.Variable;
import edison.vm.symbols.Variable.Role;

/**
 * Where a routine finds its variables. The initial process is the outermost procedure, and its
 * permanent variables lie in that frame. Every other routine is declared directly in it, and one of
 * a system type gets the address of its component ahead of its arguments.
 */
final class RoutineFrame {
  /** The level of the frame in which all routines are declared. */
  static final int OUTERMOST = 0;

  /** For statements that need a few words while they run, and have no statements inside. */
  private static final int SCRATCH_WORDS = 5;

  private final CodeBuilder code;
  private final Frames frames;
  private final Routine routine;
  private final SystemType main;
  private final FrameLayout layout;
  private final Label exit = new Label();
  private final Slot scratch;

  RoutineFrame(CodeBuilder code, Frames frames, Routine routine, SystemType main) {
    this.code = code;
    this.frames = frames;
    this.routine = routine;
    this.main = main;
    Frame frame = routine.frame();
    layout = new FrameLayout(frame.level(), argumentWords(routine));
    frames.declare(layout, frame.result().stream().toList());
    if (takesComponent(routine)) {
      layout.declare(
          COMPONENT + routine.owner().kindName(), Role.REFERENCE, routine.owner().shape());
    }
    frames.declare(layout, frame.parameters().variables());
    if (isMain()) {
      layout.allocate(Role.LOCAL, InputCode.WORDS + SystemType.HEADER_WORDS);
      frames.declare(layout, main.permanent().variables());
    }
    frames.declare(layout, frame.locals().variables());
    scratch = layout.allocate(Role.LOCAL, SCRATCH_WORDS);
  }

  Routine routine() {
    return routine;
  }

  FrameLayout layout() {
    return layout;
  }

  /** The end of the routine, past the point where it leaves its monitor. */
  Label exit() {
    return exit;
  }

  boolean isMain() {
    return routine == main.initial();
  }

  boolean takesComponent(Routine callee) {
    return callee.owner() != main;
  }

  int argumentWords(Routine callee) {
    return (int) callee.frame().parameters().words() + (takesComponent(callee) ? 1 : 0);
  }

  Label entryOf(Routine callee) {
    return frames.entryOf(callee.frame());
  }

  /** The words that start as zero; the scratch words follow them. */
  int declaredWords() {
    return (int) layout.variableWords() - SCRATCH_WORDS;
  }

  Slot scratch(int number) {
    return scratch.plus(number);
  }

  /** The place of a variable of this frame, or of a permanent one in the outermost frame. */
  Slot slotOf(Variable variable) {
    return frames.slotOf(variable);
  }

  boolean isInComponent(Variable variable) {
    return takesComponent(routine) && variable.home() == routine.owner().permanent();
  }

  void pushComponent() {
    code.load(new Slot(layout.level(), -layout.argumentWords()));
  }

  void pushGate() {
    pushComponent();
    code.field(SystemType.HEADER_WORDS);
  }
}
