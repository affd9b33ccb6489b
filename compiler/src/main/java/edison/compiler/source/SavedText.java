package edison.compiler.source;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.util.Arrays;

/** A file's text, with line feeds for line ends and without marks, and the format to save it in. */
public record SavedText(String text, TextFormat format) {
  private static final char REPLACEMENT = 0xFFFD;
  private static final int SAMPLE_BYTES = 512;

  /** Decodes any bytes: UTF-8, UTF-16 or UTF-32, and otherwise Windows-1252 or Latin-1. */
  public static SavedText decode(byte[] file) {
    Charset charset = charsetOf(file);
    String text = new String(file, charset);
    // The decoders for UTF-32 drop the mark; the others keep it.
    boolean marked = isMarkedUtf32(file);
    if (!text.isEmpty() && text.charAt(0) == TextFormat.BYTE_ORDER_MARK) {
      marked = true;
      text = text.substring(1);
    }
    boolean controlZ = !text.isEmpty() && text.charAt(text.length() - 1) == TextFormat.CONTROL_Z;
    if (controlZ) {
      text = text.substring(0, text.length() - 1);
    }
    var format = new TextFormat(charset, marked, LineEnd.mostFrequentIn(text), controlZ);
    return new SavedText(LineEnd.normalize(text), format);
  }

  private static Charset charsetOf(byte[] file) {
    if (isMarkedUtf32(file)) {
      return Charset.forName(file[0] == 0 ? "UTF-32BE" : "UTF-32LE");
    }
    if (startsWith(file, 0xFF, 0xFE) || hasZeroHalves(file, 1)) {
      return UTF_16LE;
    }
    if (startsWith(file, 0xFE, 0xFF) || hasZeroHalves(file, 0)) {
      return UTF_16BE;
    }
    if (startsWith(file, 0xEF, 0xBB, 0xBF) || survives(file, UTF_8)) {
      return UTF_8;
    }
    Charset windows = Charset.forName("windows-1252");
    return survives(file, windows) ? windows : ISO_8859_1;
  }

  private static boolean isMarkedUtf32(byte[] file) {
    return startsWith(file, 0xFF, 0xFE, 0, 0) || startsWith(file, 0, 0, 0xFE, 0xFF);
  }

  private static boolean survives(byte[] file, Charset charset) {
    String text = new String(file, charset);
    return text.indexOf(REPLACEMENT) < 0 || Arrays.equals(text.getBytes(charset), file);
  }

  /** UTF-16 without a mark shows in its ASCII characters, where one byte of the two is zero. */
  private static boolean hasZeroHalves(byte[] file, int half) {
    int sample = Math.min(file.length, SAMPLE_BYTES);
    int count = 0;
    for (int index = 0; index + 1 < sample; index += 2) {
      if (file[index + half] == 0 && file[index + 1 - half] != 0) {
        count++;
      }
    }
    return file.length % 2 == 0 && 8 * count > sample;
  }

  private static boolean startsWith(byte[] file, int... mark) {
    for (int index = 0; index < mark.length; index++) {
      if (index == file.length || (file[index] & 0xFF) != mark[index]) {
        return false;
      }
    }
    return true;
  }
}
