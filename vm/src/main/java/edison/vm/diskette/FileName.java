package edison.vm.diskette;

import edison.vm.diskette.DisketteException.Reason;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.Locale;
import java.util.Set;

/**
 * The twelve words that name a file. A user can type only a letter followed by letters, digits and
 * underscores, but a program can put any words in the catalog.
 */
public final class FileName implements Comparable<FileName> {
  public static final int LENGTH = 12;

  /** Windows takes these for devices, in whatever folder. */
  private static final Set<String> DEVICE_NAMES = Set.of("con", "prn", "aux", "nul");

  private final short[] words;

  private FileName(short[] words) {
    this.words = words;
  }

  /** The name that a user types; capitals count as small letters, as they do in the system. */
  public static FileName of(String typed) throws DisketteException {
    String name = typed.toLowerCase(Locale.ROOT);
    if (!canBeTyped(name)) {
      throw new DisketteException(
          Reason.INVALID_NAME,
          "'"
              + typed
              + "' is not a file name: a name is a letter followed by letters, digits and _,"
              + " at most 12 in all");
    }
    return padded(name);
  }

  /** A name made from a host file's: {@code My Notes.v2.txt} gives {@code my_notes_v2}. */
  public static FileName fromHostName(String hostName) {
    int dot = hostName.lastIndexOf('.');
    String stem = dot > 0 ? hostName.substring(0, dot) : hostName;
    String name =
        Normalizer.normalize(stem, Normalizer.Form.NFKD)
            .toLowerCase(Locale.ROOT)
            .replaceAll("\\p{M}", "")
            .replaceAll("[^a-z0-9_]+", "_")
            .replaceAll("^_+", "");
    if (name.isEmpty() || !isLetter(name.charAt(0))) {
      name = "file" + name;
    }
    return padded(name.substring(0, Math.min(name.length(), LENGTH)));
  }

  static FileName ofWords(short[] words, int from) {
    return new FileName(Arrays.copyOfRange(words, from, from + LENGTH));
  }

  private static FileName padded(String name) {
    short[] words = new short[LENGTH];
    for (int i = 0; i < LENGTH; i++) {
      words[i] = (short) (i < name.length() ? name.charAt(i) : ' ');
    }
    return new FileName(words);
  }

  /** The twelve words, padding included. */
  public short[] words() {
    return words.clone();
  }

  /** Whether the name can be given to the system's commands. */
  public boolean canBeTyped() {
    return canBeTyped(toString());
  }

  private static boolean canBeTyped(String name) {
    if (name.isEmpty() || name.length() > LENGTH || !isLetter(name.charAt(0))) {
      return false;
    }
    for (int i = 1; i < name.length(); i++) {
      if (!isNamePart(name.charAt(i))) {
        return false;
      }
    }
    return true;
  }

  /**
   * A host file name that is safe in any folder on any platform, and that no other catalog name
   * shares, even where the host ignores case.
   */
  public String toHostName() {
    StringBuilder name = new StringBuilder();
    for (int i = 0; i < shownLength(); i++) {
      appendWord(name, words[i], isNamePart(words[i]));
    }
    return isDeviceName(name.toString()) ? name + "-file" : name.toString();
  }

  /** A name like this one that ends in a number, to tell two files of one name apart. */
  FileName numbered(int number) {
    String ending = "_" + number;
    String stem = fromHostName(toString()).toString();
    return padded(stem.substring(0, Math.min(stem.length(), LENGTH - ending.length())) + ending);
  }

  /** The name without its padding. An unprintable word appears as {@code %} and four hex digits. */
  @Override
  public String toString() {
    StringBuilder name = new StringBuilder();
    for (int i = 0; i < shownLength(); i++) {
      appendWord(name, words[i], words[i] >= ' ' && words[i] <= '~' && words[i] != '%');
    }
    return name.toString();
  }

  private int shownLength() {
    int length = LENGTH;
    while (length > 1 && words[length - 1] == ' ') {
      length--;
    }
    return length;
  }

  private static void appendWord(StringBuilder name, short word, boolean plainly) {
    if (plainly) {
      name.append((char) word);
    } else {
      name.append(String.format(Locale.ROOT, "%%%04x", word & 0xFFFF));
    }
  }

  private static boolean isDeviceName(String name) {
    return DEVICE_NAMES.contains(name) || name.matches("(com|lpt)[0-9]");
  }

  private static boolean isLetter(int word) {
    return word >= 'a' && word <= 'z';
  }

  private static boolean isNamePart(int word) {
    return isLetter(word) || (word >= '0' && word <= '9') || word == '_';
  }

  @Override
  public int compareTo(FileName other) {
    return Arrays.compare(words, other.words);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof FileName name && Arrays.equals(words, name.words);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(words);
  }
}
