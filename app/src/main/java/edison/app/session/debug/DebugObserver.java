package edison.app.session.debug;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import edison.panel.machine.MachineListener;
import edison.panel.machine.MachineThread;
import edison.panel.machine.RunState;
import edison.panel.machine.Speed;
import edison.vm.debug.DebugView;
import edison.vm.debug.Debugger;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * Looks at a debugger whenever it stands still, or runs slowly enough to be watched, and keeps the
 * terminal in step with the moment. It belongs to the machine's thread.
 */
final class DebugObserver implements MachineListener {
  private static final String HOME_AND_ERASE = "\033H\033J";
  private static final char BELL = 7;
  private static final int SCREEN_LINES = 24;

  /** Bounds the reprinting where lines have no ends. */
  private static final int MOST_REPRINTED = 8000;

  /** A step that is over within so many frames does not make the views blink. */
  private static final int FRAMES_OF_GRACE = 6;

  private final MachineThread machine;
  private final Debugger debugger;
  private final Consumer<DebugSnapshot> viewer;
  private byte[] shownOutput = {};
  private boolean wasInThePast;
  private Optional<DebugSnapshot> shown = Optional.empty();
  private long framesUnseen;

  DebugObserver(MachineThread machine, Debugger debugger, Consumer<DebugSnapshot> viewer) {
    this.machine = machine;
    this.debugger = debugger;
    this.viewer = viewer;
  }

  @Override
  public void published() {
    boolean isSlow = machine.speed().compareTo(Speed.WALK) <= 0;
    if (!machine.state().isRunning() || (machine.state() == RunState.RUNNING && isSlow)) {
      look();
    } else if (machine.state() == RunState.RUNNING && ++framesUnseen == FRAMES_OF_GRACE) {
      shown.map(DebugSnapshot::outrun).ifPresent(viewer);
    }
  }

  @Override
  public void stateChanged(RunState state) {
    if (state == RunState.WAITING_FOR_KEY) {
      look();
    }
  }

  private void look() {
    DebugView view = debugger.view();
    boolean isInThePast = view.moment() < view.last();
    byte[] output = debugger.output();
    if ((isInThePast || wasInThePast) && !Arrays.equals(output, shownOutput)) {
      reprint(output);
    }
    shownOutput = output;
    wasInThePast = isInThePast;
    framesUnseen = 0;
    shown =
        Optional.of(
            new DebugSnapshot(view, debugger.timeline(), debugger.hasChangedCourse(), false));
    shown.ifPresent(viewer);
  }

  private void reprint(byte[] output) {
    int start = output.length;
    int lines = 1;
    while (start > 0
        && output.length - start < MOST_REPRINTED
        && (output[start - 1] != '\n' || ++lines <= SCREEN_LINES)) {
      start--;
    }
    String screen = HOME_AND_ERASE + new String(output, start, output.length - start, ISO_8859_1);
    screen.chars().filter(code -> code != BELL).forEach(machine.terminal()::display);
    machine.wake();
  }
}
