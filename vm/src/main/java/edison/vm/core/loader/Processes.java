package edison.vm.core.loader;

import edison.vm.code.ObjectInstruction;
import edison.vm.core.loader.CodeWriter.Label;
import edison.vm.core.register.Event;
import edison.vm.core.register.Guards;
import edison.vm.core.register.Instruction;
import edison.vm.core.register.Op;
import edison.vm.core.register.Style;
import java.util.ArrayList;
import java.util.List;

/** Translates concurrent statements and {@code when} statements. */
final class Processes {
  private final Context context;
  private final CodeWriter out;
  private final Variables variables;

  Processes(Context context, CodeWriter out, Variables variables) {
    this.context = context;
    this.out = out;
    this.variables = variables;
  }

  void start(ObjectInstruction cobegin) {
    Instruction start = out.emit(Op.START_PROCESSES, firstFree());
    start.values = new int[cobegin.operand(0)];
    List<Label> entries = new ArrayList<>();
    for (int process = 0; process < start.values.length; process++) {
      start.values[process] = cobegin.operand(2 + 2 * process);
      entries.add(context.labelAt(cobegin.target(3 + 2 * process)));
    }
    out.aimAtAll(start, entries);
  }

  void enter() {
    out.emit(Op.ENTER_PROCESS).words = context.room();
  }

  void end(ObjectInstruction also) {
    out.aim(out.emit(Op.END_PROCESS), context.labelAt(also.target(0)));
  }

  void noteAdvance(int offset) {
    if (context.advancesAt(offset)) {
      out.emit(Op.ADVANCE, firstFree());
    }
  }

  /** Emits what belongs before a statement or a guard, each time that it is reached. */
  void beforeStatement(int offset, boolean isStatement) {
    boolean startsGuards = context.whens().startsAt(offset);
    if (context.style().isObserved()) {
      if (isStatement && !context.whens().isInGuard(offset)) {
        announce(Event.STATEMENT);
      }
    } else if (startsGuards
        && context.style() != Style.WATCHED
        && context.whens().guardsStartingAt(offset) == Guards.CALLING) {
      out.emit(Op.GUARD, firstFree());
    }
  }

  void waitForTurn(ObjectInstruction instruction) {
    Guards guards = context.whens().guardsBefore(instruction.offset());
    Label start = context.labelAt(instruction.target(0));
    if (context.style().isOptimised() && guards != Guards.UNKNOWN) {
      out.aim(out.emit(Op.PASS), start);
    }
    Instruction wait = out.emit(Op.WAIT, firstFree());
    wait.guards = guards;
    if (context.style().isObserved()) {
      Label again = new Label();
      out.aim(wait, again);
      out.define(again);
      announce(Event.WHEN);
      jump(start);
    } else {
      out.aim(wait, start);
    }
  }

  /** A jump that is left in the code is an endless loop, where a process may have to rest. */
  void jump(Label target) {
    out.aim(out.emit(Op.GO, firstFree()), target);
  }

  void beginWhen() {
    if (context.style().isObserved()) {
      announce(Event.WHEN);
    }
  }

  void endWhen() {
    if (context.style().isObserved()) {
      announce(Event.END_WHEN);
    } else if (context.style() == Style.POLLED || context.style() == Style.WATCHED) {
      out.emit(Op.END_WHEN);
    }
  }

  private void announce(Event event) {
    variables.announce(event, Place.inFrame(0), 0, firstFree());
  }

  private int firstFree() {
    return context.body().firstTemporary();
  }
}
