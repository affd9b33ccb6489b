package edison.app.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;

/**
 * A command's standard streams. Output is raw and unbuffered, and unlike {@code System.out} it
 * reports a closed pipe.
 */
public record Streams(InputStream in, OutputStream out, PrintStream err) {
  /** The streams of this process. */
  public static Streams ofProcess() {
    return new Streams(
        new FileInputStream(FileDescriptor.in),
        new FileOutputStream(FileDescriptor.out),
        new PrintStream(new FileOutputStream(FileDescriptor.err), true, UTF_8));
  }

  /** Writes text to standard output. */
  public void print(String text) {
    write(text.getBytes(UTF_8));
  }

  /** Writes bytes to standard output. */
  public void write(byte[] bytes) {
    try {
      out.write(bytes);
      out.flush();
    } catch (IOException problem) {
      throw Refusal.ofOutput(problem);
    }
  }
}
