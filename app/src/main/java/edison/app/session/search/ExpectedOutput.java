package edison.app.session.search;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import edison.app.session.report.Refusal;
import edison.vm.search.Checks;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/** The file that holds a program's one right output. */
public final class ExpectedOutput {
  private static final String BYTE_ORDER_MARK = "\u00ef\u00bb\u00bf";

  private ExpectedOutput() {}

  /**
   * Gives a character for each byte, without what Windows adds: a byte-order mark, and CR before
   * LF.
   */
  public static String read(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      byte[] bytes = in.readNBytes(Checks.LONGEST_EXPECTED + 1);
      if (bytes.length > Checks.LONGEST_EXPECTED) {
        throw Refusal.unusable(
            file + ": an expected output has at most " + Checks.LONGEST_EXPECTED + " bytes");
      }
      String text = new String(bytes, ISO_8859_1).replace("\r\n", "\n");
      return text.startsWith(BYTE_ORDER_MARK) ? text.substring(BYTE_ORDER_MARK.length()) : text;
    } catch (IOException problem) {
      throw Refusal.cannotRead(file, problem);
    }
  }
}
