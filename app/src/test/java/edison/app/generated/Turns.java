package edison.app.generated;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Semaphore;

/** The scheduling of 1982, with a thread for each process, of which only one runs at a time. */
final class Turns {
  private final List<Semaphore> queue = new ArrayList<>();
  private final Semaphore finished = new Semaphore(0);
  private int current;
  private RuntimeException stop;

  /** The number of processes; outside a concurrent statement there is one. */
  int alive() {
    return Math.max(1, queue.size());
  }

  void runAll(List<Runnable> processes) {
    for (Runnable process : processes) {
      Semaphore turn = new Semaphore(0);
      queue.add(turn);
      new Thread(() -> run(process, turn)).start();
    }
    resume(0);
    finished.acquireUninterruptibly();
    if (stop != null) {
      throw stop;
    }
  }

  private void run(Runnable process, Semaphore turn) {
    try {
      await(turn);
      process.run();
    } catch (RuntimeException cause) {
      stop = stop == null ? cause : stop;
    }
    queue.remove(turn);
    if (queue.isEmpty()) {
      finished.release();
    } else {
      resume(0);
    }
  }

  void giveWay() {
    if (queue.size() > 1) {
      Semaphore own = queue.get(current);
      resume((current + 1) % queue.size());
      await(own);
    }
  }

  private void resume(int index) {
    current = index;
    queue.get(index).release();
  }

  private void await(Semaphore turn) {
    turn.acquireUninterruptibly();
    if (stop != null) {
      throw new IllegalStateException("another process has stopped the program");
    }
  }
}
