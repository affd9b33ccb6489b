package edison.vm.diskette;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;

/**
 * A host text made fit for a diskette: ASCII, with LF alone at the end of a line.
 *
 * @param replacements the characters that ASCII lacks, which the user should be told of
 */
public record AsciiText(String text, List<Replacement> replacements) {
  private static final String BYTE_ORDER_MARK = "\uFEFF";
  private static final String CONTROL_Z = "\032";
  private static final int FIRST_NON_ASCII = 128;

  /** One character that was replaced, and what stands for it. */
  public record Replacement(int line, String original, String substitute) {}

  public AsciiText {
    replacements = List.copyOf(replacements);
  }

  public static AsciiText of(String hostText) {
    StringBuilder text = new StringBuilder();
    List<Replacement> replacements = new ArrayList<>();
    int line = 1;
    for (int character : withoutHostMarks(hostText).codePoints().toArray()) {
      if (character < FIRST_NON_ASCII) {
        text.append((char) character);
        line += character == '\n' ? 1 : 0;
      } else {
        String substitute = substituteFor(character);
        text.append(substitute);
        replacements.add(new Replacement(line, Character.toString(character), substitute));
      }
    }
    return new AsciiText(text.toString(), replacements);
  }

  private static String withoutHostMarks(String text) {
    int start = text.startsWith(BYTE_ORDER_MARK) ? 1 : 0;
    int end = text.length() - (text.endsWith(CONTROL_Z) ? 1 : 0);
    return text.substring(start, end).replace("\r\n", "\n").replace('\r', '\n');
  }

  /** No substitute is a quotation mark, since that would end the Edison comment that holds it. */
  private static String substituteFor(int character) {
    return switch (Character.getType(character)) {
      case Character.INITIAL_QUOTE_PUNCTUATION, Character.FINAL_QUOTE_PUNCTUATION -> "'";
      case Character.DASH_PUNCTUATION -> "-";
      case Character.SPACE_SEPARATOR -> " ";
      case Character.NON_SPACING_MARK, Character.FORMAT -> "";
      default -> withoutAccents(character);
    };
  }

  private static String withoutAccents(int character) {
    String base =
        Normalizer.normalize(Character.toString(character), Normalizer.Form.NFKD)
            .replaceAll("\\p{M}", "");
    return base.matches("[ -~&&[^\"]]+") ? base : "?";
  }
}
