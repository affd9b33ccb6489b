package edison.app.workbench.settings;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.BiConsumer;

/**
 * Writes files in the background, half a second after they first change, so that neither typing nor
 * dragging a divider waits for the disk. Only the latest change to each file is carried out.
 */
public final class DelayedWrites implements AutoCloseable {
  private static final long DELAY_MILLIS = 500;

  /** A change to one file. */
  public interface Write {
    void perform() throws IOException;
  }

  private final Map<Path, Write> pending = new LinkedHashMap<>();
  private final Object writing = new Object();
  private final ScheduledThreadPoolExecutor thread =
      new ScheduledThreadPoolExecutor(1, DelayedWrites::daemon);
  private final BiConsumer<Path, IOException> onFailure;

  /** Failures are reported on whichever thread was writing. */
  public DelayedWrites(BiConsumer<Path, IOException> onFailure) {
    this.onFailure = onFailure;
    thread.setExecuteExistingDelayedTasksAfterShutdownPolicy(false);
  }

  public synchronized void schedule(Path file, Write write) {
    boolean first = pending.isEmpty();
    pending.put(file, write);
    if (first && !thread.isShutdown()) {
      var unused = thread.schedule(this::flush, DELAY_MILLIS, TimeUnit.MILLISECONDS);
    }
  }

  /** Carries out every change now. Any thread may call this. */
  public void flush() {
    synchronized (writing) {
      takePending().forEach(this::attempt);
    }
  }

  @Override
  public void close() {
    synchronized (this) {
      thread.shutdown();
    }
    flush();
  }

  private synchronized Map<Path, Write> takePending() {
    Map<Path, Write> taken = new LinkedHashMap<>(pending);
    pending.clear();
    return taken;
  }

  private void attempt(Path file, Write write) {
    try {
      write.perform();
    } catch (IOException e) {
      onFailure.accept(file, e);
    }
  }

  private static Thread daemon(Runnable work) {
    Thread writer = new Thread(work, "settings and recovery");
    writer.setDaemon(true);
    return writer;
  }
}
