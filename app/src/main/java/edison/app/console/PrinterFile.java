package edison.app.console;

import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.CREATE;

import edison.app.io.Streams;
import edison.app.session.report.Refusal;
import edison.vm.device.Printer;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/** A printer whose paper is the end of a host file, or that has no paper. */
public final class PrinterFile implements Printer, AutoCloseable {
  private final Optional<Path> file;
  private final OutputStream paper;
  private final ByteArrayOutputStream pending = new ByteArrayOutputStream();
  private boolean wasUsed;

  /** Opens the file at once, so that a bad name is refused before the machine starts. */
  public PrinterFile(Optional<Path> file) {
    this.file = file;
    try {
      paper =
          file.isPresent()
              ? Files.newOutputStream(file.get(), CREATE, APPEND)
              : OutputStream.nullOutputStream();
    } catch (IOException problem) {
      throw refusal(problem);
    }
  }

  @Override
  public void print(int character) {
    wasUsed = true;
    pending.write(character);
  }

  /** Says so if something was printed with no file to take it. */
  public void warnOfLostOutput(Streams streams) {
    if (wasUsed && file.isEmpty()) {
      streams.err().println("edison: warning: what was printed is lost; --printer FILE keeps it");
    }
  }

  public void flush() {
    try {
      if (pending.size() > 0) {
        byte[] bytes = pending.toByteArray();
        pending.reset();
        paper.write(bytes);
      }
    } catch (IOException problem) {
      throw refusal(problem);
    }
  }

  @Override
  public void close() {
    try (paper) {
      flush();
    } catch (IOException problem) {
      throw refusal(problem);
    }
  }

  private Refusal refusal(IOException problem) {
    return Refusal.cannotWrite(file.orElseThrow(), problem);
  }
}
