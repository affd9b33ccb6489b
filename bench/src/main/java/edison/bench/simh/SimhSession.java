package edison.bench.simh;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;

/**
 * A running SIMH whose console is in the caller's hands, for the tests and the benchmark. SIMH
 * needs a terminal, which util-linux's {@code script} provides. It never ends by itself when its
 * input does, so every session has a time limit, after which it is killed.
 */
final class SimhSession implements AutoCloseable {
  private static final char STOP_KEY = 'E' - '@';

  private final Process process;
  private final InputStream screen;

  private SimhSession(Process process) {
    this.process = process;
    screen = process.getInputStream();
  }

  /** Whether this host has what a session needs. */
  static boolean isAvailable() {
    return System.getProperty("os.name").equals("Linux") && isOnPath("pdp11") && isOnPath("script");
  }

  private static boolean isOnPath(String program) {
    return Arrays.stream(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator, -1))
        .anyMatch(folder -> Files.isExecutable(Path.of(folder, program)));
  }

  /** Starts SIMH on a file of its commands, the last of which is {@code quit}. */
  static SimhSession start(Path commands, Duration limit) throws IOException {
    // The limit is kept outside this JVM, so that it holds even if the JVM is killed, and outside
    // the terminal, where the stop key is a signal that timeout would pass on a second time.
    String seconds = Long.toString(limit.toSeconds());
    String simh = "exec pdp11 \"$COMMANDS\"";
    var builder =
        new ProcessBuilder("timeout", "-s", "KILL", seconds, "script", "-qefc", simh, "/dev/null");
    builder.environment().put("COMMANDS", commands.toString());
    builder.environment().put("SHELL", "/bin/sh");
    return new SimhSession(builder.redirectErrorStream(true).start());
  }

  /** The commands that put an image into the store, from address 0. */
  static String deposits(byte[] image) {
    var commands = new StringBuilder();
    for (int address = 0; address < image.length; address += 2) {
      int word = (image[address] & 0xFF) | (image[address + 1] & 0xFF) << 8;
      commands.append("deposit %o %o\n".formatted(address, word));
    }
    return commands.toString();
  }

  /** Reads the screen up to the end of the next occurrence of a text, and gives what it read. */
  String await(String text) throws IOException {
    var shown = new StringBuilder();
    while (shown.indexOf(text, shown.length() - text.length()) < 0) {
      int character = screen.read();
      if (character < 0) {
        throw new IOException("SIMH ended without showing '" + text + "' after: " + shown);
      }
      shown.append((char) character);
    }
    return shown.toString();
  }

  /** Presses a key. SIMH keeps only one, so the machine must be waiting for it. */
  void press(char key) throws IOException {
    process.getOutputStream().write(key);
    process.getOutputStream().flush();
  }

  /** Types a text without RETURN, each key after the echo of the one before. */
  void type(String text) throws IOException {
    for (int index = 0; index < text.length(); index++) {
      press(text.charAt(index));
      await(text.substring(index, index + 1));
    }
  }

  /** Types a line and RETURN, and waits for their echo. */
  void enter(String line) throws IOException {
    type(line);
    press('\r');
    await("\n");
  }

  /** Stops the simulated machine, so that SIMH writes its diskettes back and ends. */
  void stop() throws IOException {
    press(STOP_KEY);
    awaitEnd();
  }

  /** Gives the rest of what SIMH shows before it ends by itself. */
  String awaitEnd() throws IOException {
    String rest = new String(screen.readAllBytes(), ISO_8859_1);
    try {
      if (process.waitFor() != 0) {
        throw new IOException("SIMH failed or ran out of time");
      }
    } catch (InterruptedException interruption) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("interrupted while waiting for SIMH");
    }
    return rest;
  }

  @Override
  public void close() {
    process.descendants().forEach(ProcessHandle::destroyForcibly);
    process.destroyForcibly();
  }
}
