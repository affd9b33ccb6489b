package edison.app.cli.disk;

import edison.app.io.Streams;
import java.nio.file.Path;

/** Tells the user of something that did not stop the command. */
final class Warnings {
  private Warnings() {}

  static void warn(Streams streams, Path file, String warning) {
    streams.err().println(file + ": warning: " + warning);
  }
}
