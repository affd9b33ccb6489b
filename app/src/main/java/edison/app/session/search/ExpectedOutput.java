package edison.app.session.search;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import edison.app.session.report.Refusal;
import edison.compiler.source.SavedText;
import edison.vm.search.Checks;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/** The file that holds a program's one right output. */
public final class ExpectedOutput {
  private ExpectedOutput() {}

  /**
   * Gives a character for each byte, without a byte-order mark and with LF for every line end. A
   * file in UTF-16, as PowerShell writes it, is taken as UTF-8.
   */
  public static String read(Path file) {
    return read(file, "an expected output");
  }

  /** Likewise, for the input that goes with it. */
  public static String readInput(Path file) {
    return read(file, "an input");
  }

  private static String read(Path file, String kind) {
    try (InputStream in = Files.newInputStream(file)) {
      byte[] bytes = in.readNBytes(Checks.LONGEST_EXPECTED + 1);
      if (bytes.length > Checks.LONGEST_EXPECTED) {
        throw Refusal.unusable(
            file + ": " + kind + " has at most " + Checks.LONGEST_EXPECTED + " bytes");
      }
      return plain(bytes);
    } catch (IOException problem) {
      throw Refusal.cannotRead(file, problem);
    }
  }

  private static String plain(byte[] bytes) {
    SavedText saved = SavedText.decode(bytes);
    byte[] unmarked = saved.format().byteOrderMark() ? saved.text().getBytes(UTF_8) : bytes;
    String text = new String(unmarked, ISO_8859_1).replace("\r\n", "\n");
    // Among line feeds, a lone CR is one that the program is meant to write.
    return text.contains("\n") ? text : text.replace('\r', '\n');
  }
}
