package edison.compiler.source;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;

/** A named text whose lines end in a line feed alone. Lines and columns count from 1. */
public final class SourceText {
  /** Far above any program whose code fits the store, and small enough to compile in 256 MB. */
  public static final int MAX_LENGTH = 4 << 20;

  /** Why a longer text is refused. */
  public static final String TOO_LONG =
      "a program text may have at most " + (MAX_LENGTH >> 20) + " MB";

  /** A compiler asks for the line of nearly every phrase, so each block of text knows its first. */
  private static final int BLOCK_LENGTH = 32;

  private final String name;
  private final String text;
  private final int[] lineStarts;
  private final int[] lineOfBlock;

  private SourceText(String name, String text) {
    this.name = name;
    this.text = text;
    this.lineStarts = findLineStarts(text);
    this.lineOfBlock = new int[text.length() / BLOCK_LENGTH + 1];
    for (int block = 0, line = 1; block < lineOfBlock.length; block++) {
      line = lineFrom(line, block * BLOCK_LENGTH);
      lineOfBlock[block] = line;
    }
  }

  /** Takes a text with any line ends. */
  public static SourceText of(String name, String text) {
    return new SourceText(name, LineEnd.normalize(text));
  }

  /** Takes a file's bytes, in any of the forms that {@link TextFormat} knows. */
  public static SourceText decode(String name, byte[] file) {
    return new SourceText(name, SavedText.decode(file).text());
  }

  /** Reads a file, and refuses one of more than {@link #MAX_LENGTH} bytes. */
  public static SourceText read(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      return read(file.toString(), in);
    }
  }

  /** Likewise for a stream, which stays open. */
  public static SourceText read(String name, InputStream in) throws IOException {
    byte[] bytes = in.readNBytes(MAX_LENGTH + 1);
    if (bytes.length > MAX_LENGTH) {
      throw new FileSystemException(name, null, TOO_LONG);
    }
    return decode(name, bytes);
  }

  private static int[] findLineStarts(String text) {
    int[] starts = new int[64];
    int count = 1;
    for (int end = text.indexOf('\n'); end >= 0; end = text.indexOf('\n', end + 1)) {
      if (count == starts.length) {
        starts = Arrays.copyOf(starts, 2 * count);
      }
      starts[count++] = end + 1;
    }
    return Arrays.copyOf(starts, count);
  }

  /** The name that messages give it, usually a path. */
  public String name() {
    return name;
  }

  public String text() {
    return text;
  }

  public String text(Span span) {
    return text.substring(span.start(), span.end());
  }

  /** The number of lines, counting the empty one behind a final line feed. */
  public int lineCount() {
    return lineStarts.length;
  }

  /** The line that holds the character at an index. */
  public int line(int index) {
    return lineFrom(lineOfBlock[Math.min(index, text.length()) / BLOCK_LENGTH], index);
  }

  private int lineFrom(int earliest, int index) {
    int line = earliest;
    while (line < lineStarts.length && lineStarts[line] <= index) {
      line++;
    }
    return line;
  }

  /** The column of the character at an index; every character is one wide, a tab too. */
  public int column(int index) {
    return text.codePointCount(lineStarts[line(index) - 1], index) + 1;
  }

  /** A line without its line feed. */
  public Span lineSpan(int line) {
    int end = line < lineStarts.length ? lineStarts[line] - 1 : text.length();
    return new Span(lineStarts[line - 1], end);
  }
}
