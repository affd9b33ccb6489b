package edison.app.session.mark;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;

/**
 * One student's file, which is read only when its turn comes.
 *
 * @param file its path; for a file in a zip, the path of the zip and then that inside it
 */
public record Submission(String file, Content content) {
  /** Several thousand lines. It bounds the memory that compiling takes. */
  static final int MOST_BYTES = 256 << 10;

  /** Opens the bytes, or says in its exception why there are none to mark. */
  public interface Content {
    InputStream open() throws IOException;
  }

  /** A text that is held in memory. */
  public static Submission of(String file, byte[] bytes) {
    return new Submission(file, () -> new ByteArrayInputStream(bytes));
  }

  /** Something that was handed in as a program, and cannot be one. */
  static Submission refused(String file, String reason) {
    return new Submission(
        file,
        () -> {
          throw new IOException(reason);
        });
  }

  byte[] read() throws IOException {
    try (InputStream in = content.open()) {
      byte[] bytes = in.readNBytes(MOST_BYTES + 1);
      if (bytes.length > MOST_BYTES) {
        throw new IOException("a submission may have at most " + (MOST_BYTES >> 10) + " KB");
      }
      return bytes;
    }
  }
}
