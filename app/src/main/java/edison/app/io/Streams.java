package edison.app.io;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import edison.app.session.report.Refusal;
import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Properties;

/**
 * A command's standard streams. Output is unbuffered, and unlike {@code System.out} it reports a
 * closed pipe. Bytes go out as they are; text and messages are made {@link Printable} first.
 */
public final class Streams {
  private final InputStream in;
  private final OutputStream out;
  private final PrintStream rawErr;
  private final Charset outCharset;
  private final Printable printable;
  private final PrintStream err = new PrintStream(new Messages(), true, UTF_8);

  /** Streams whose text is UTF-8. */
  public Streams(InputStream in, OutputStream out, PrintStream err) {
    this(in, out, err, UTF_8, new Printable(List.of()));
  }

  private Streams(
      InputStream in, OutputStream out, PrintStream err, Charset outCharset, Printable printable) {
    this.in = in;
    this.out = out;
    this.rawErr = err;
    this.outCharset = outCharset;
    this.printable = printable;
  }

  /** The streams of this process. */
  public static Streams ofProcess() {
    Properties host = System.getProperties();
    return new Streams(
        new StandardInput(),
        new FileOutputStream(FileDescriptor.out),
        new PrintStream(new FileOutputStream(FileDescriptor.err), true, charsetOf("stderr", host)),
        charsetOf("stdout", host),
        new Printable(List.of()));
  }

  /**
   * A terminal gets its own encoding, on Windows the console's code page; a file or a pipe gets
   * UTF-8. Java 17 names an encoding only for a terminal. Later ones always name one, which for a
   * file is the host's.
   */
  static Charset charsetOf(String stream, Properties host) {
    String name = host.getProperty("sun." + stream + ".encoding");
    if (name == null) {
      name = host.getProperty(stream + ".encoding");
      if (name == null || name.equals(host.getProperty("native.encoding"))) {
        return UTF_8;
      }
    }
    try {
      // ASCII is what Java reports when no locale is set, whatever the terminal can show.
      Charset charset = Charset.forName(name);
      return charset.equals(US_ASCII) ? UTF_8 : charset;
    } catch (IllegalArgumentException unknown) {
      return UTF_8;
    }
  }

  /** The same streams, for a command whose messages may quote these names. */
  public Streams quoting(List<String> names) {
    return new Streams(in, out, rawErr, outCharset, new Printable(names));
  }

  public InputStream in() {
    return in;
  }

  public OutputStream out() {
    return out;
  }

  /** The encoding in which text goes to standard output. */
  public Charset outCharset() {
    return outCharset;
  }

  /** Standard error, for messages. */
  public PrintStream err() {
    return err;
  }

  /** Takes the cursor back over the unfinished line of standard error, so that it is rewritten. */
  public void returnCarriage() {
    rawErr.print('\r');
    rawErr.flush();
  }

  /** Writes text to standard output. */
  public void print(String text) {
    write(printable.of(text).getBytes(outCharset));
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

  /** Windows cannot say how much some inputs hold, such as NUL, although they can be read. */
  private static final class StandardInput extends FileInputStream {
    StandardInput() {
      super(FileDescriptor.in);
    }

    @Override
    public int available() {
      try {
        return super.available();
      } catch (IOException unknown) {
        return 0;
      }
    }
  }

  /** A print stream hands over whole characters, so each piece can be decoded by itself. */
  private final class Messages extends OutputStream {
    @Override
    public void write(int value) {
      write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int start, int length) {
      rawErr.print(printable.of(new String(bytes, start, length, UTF_8)));
      rawErr.flush();
    }
  }
}
