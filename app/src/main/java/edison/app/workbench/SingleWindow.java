package edison.app.workbench;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.net.StandardProtocolFamily;
import java.net.UnixDomainSocketAddress;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;

/**
 * Lets a second start hand its files to the window that runs, through a Unix-domain socket in a
 * private folder. The window that listens holds a lock there, which ends with its process, so a
 * socket that a crash has left is known at once. Whatever fails, the start gets a window of its
 * own.
 */
final class SingleWindow implements AutoCloseable {
  static final Duration PATIENCE = Duration.ofSeconds(5);

  /** A socket's whole path may have 103 bytes on macOS, and few more elsewhere. */
  private static final int LONGEST_FOLDER = 90;

  private static final int RETRY_MILLIS = 50;
  private static final int TAKEN = 1;

  private final Path folder;
  private final Path socket;
  private Optional<FileChannel> lock = Optional.empty();
  private Optional<ServerSocketChannel> server = Optional.empty();

  /** Each display has its own window, as one on another screen would be of no use. */
  SingleWindow(Path data, String display) {
    String screen = display.replaceFirst("\\.0$", "");
    Path usual = data.resolve("window-" + Integer.toHexString(screen.hashCode()));
    folder =
        usual.toString().getBytes(UTF_8).length <= LONGEST_FOLDER
            ? usual
            : Path.of(System.getProperty("java.io.tmpdir"))
                .resolve("edison-" + Integer.toHexString(usual.toString().hashCode()));
    socket = folder.resolve("socket");
  }

  /**
   * Says whether a running window took the files. If none runs, the receiver gets the files of
   * later starts, on another thread, and each of those waits for it to return.
   */
  boolean handOverOrListen(List<Path> files, Duration patience, Consumer<List<Path>> receiver) {
    try {
      PrivateFolder.secure(folder);
      if (!takeLock()) {
        return handOver(files, patience);
      }
      inBackground(() -> listen(receiver));
      return false;
    } catch (IOException noChannel) {
      return false;
    }
  }

  @Override
  public synchronized void close() {
    try {
      if (server.isPresent()) {
        server.get().close();
        Files.deleteIfExists(socket);
      }
      if (lock.isPresent()) {
        lock.get().close();
      }
    } catch (IOException leftBehind) {
      // The next start clears it away.
    }
    server = Optional.empty();
    lock = Optional.empty();
  }

  private synchronized boolean takeLock() throws IOException {
    lock = Optional.of(FileChannel.open(folder.resolve("lock"), CREATE, WRITE));
    try {
      return lock.get().tryLock() != null;
    } catch (OverlappingFileLockException heldInThisProcess) {
      return false;
    }
  }

  private boolean handOver(List<Path> files, Duration patience) {
    FutureTask<Boolean> sending = new FutureTask<>(() -> send(files));
    inBackground(sending);
    try {
      return sending.get(patience.toMillis(), TimeUnit.MILLISECONDS);
    } catch (ExecutionException | TimeoutException noAnswer) {
      return false;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return false;
    } finally {
      sending.cancel(true);
    }
  }

  private boolean send(List<Path> files) throws IOException, InterruptedException {
    try (SocketChannel channel = connect()) {
      DataOutputStream request = new DataOutputStream(Channels.newOutputStream(channel));
      request.writeInt(files.size());
      for (Path file : files) {
        request.writeUTF(file.toAbsolutePath().toString());
      }
      return Channels.newInputStream(channel).read() == TAKEN;
    }
  }

  // A file manager starts one process for each file, so the first may not be listening yet.
  private SocketChannel connect() throws InterruptedException {
    while (true) {
      try {
        return SocketChannel.open(UnixDomainSocketAddress.of(socket));
      } catch (IOException notYet) {
        Thread.sleep(RETRY_MILLIS);
      }
    }
  }

  private void listen(Consumer<List<Path>> receiver) {
    try {
      ServerSocketChannel bound = bind();
      while (bound.isOpen()) {
        SocketChannel caller = bound.accept();
        inBackground(() -> answer(caller, receiver));
      }
    } catch (IOException | UnsupportedOperationException closedOrUnavailable) {
      // Without the lock, later starts will not wait for an answer.
      close();
    }
  }

  private synchronized ServerSocketChannel bind() throws IOException {
    if (lock.isEmpty()) {
      throw new IOException("the window has closed");
    }
    Files.deleteIfExists(socket);
    server = Optional.of(ServerSocketChannel.open(StandardProtocolFamily.UNIX));
    return server.get().bind(UnixDomainSocketAddress.of(socket));
  }

  private static void answer(SocketChannel caller, Consumer<List<Path>> receiver) {
    try (caller) {
      DataInputStream request = new DataInputStream(Channels.newInputStream(caller));
      List<Path> files = new ArrayList<>();
      for (int left = request.readInt(); left > 0; left--) {
        files.add(Path.of(request.readUTF()));
      }
      receiver.accept(files);
      Channels.newOutputStream(caller).write(TAKEN);
    } catch (IOException | InvalidPathException unanswered) {
      // The caller opens a window of its own.
    }
  }

  private static void inBackground(Runnable work) {
    Thread thread = new Thread(work, "single window");
    thread.setDaemon(true);
    thread.start();
  }
}
