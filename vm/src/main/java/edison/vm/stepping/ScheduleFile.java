package edison.vm.stepping;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import edison.vm.stepping.Schedule.Stretch;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;

/**
 * A schedule as a text file, tied to the program that it was made for. See
 * docs/guide/concurrency.md.
 */
public final class ScheduleFile {
  public static final int MAX_BYTES = 16 << 20;

  private static final String HEADING = "edison schedule";
  private static final int VERSION = 1;

  private ScheduleFile() {}

  /** A file that is no schedule for this program; the message says why. */
  public static final class UnusableException extends Exception {
    private static final long serialVersionUID = 1;

    UnusableException(String reason) {
      super(reason);
    }
  }

  /** The program is its text with line feeds for line ends, or the bytes of an object file. */
  public static String write(Schedule schedule, String program) {
    StringBuilder text = new StringBuilder(HEADING + " " + VERSION + "\n");
    text.append("program ").append(fingerprint(program)).append('\n');
    String input = HexFormat.of().formatHex(schedule.input().getBytes(ISO_8859_1));
    text.append(("input " + input).strip()).append('\n');
    for (Stretch stretch : schedule.stretches()) {
      text.append("move ").append(stretch.turn()).append(' ').append(stretch.moves()).append('\n');
    }
    return text.append("end\n").toString();
  }

  public static Schedule read(String text, String program) throws UnusableException {
    List<String> lines = text.lines().map(String::strip).filter(line -> !line.isEmpty()).toList();
    if (lines.isEmpty() || !lines.get(0).startsWith(HEADING + " ")) {
      throw new UnusableException("it is not a schedule");
    }
    if (!lines.get(0).equals(HEADING + " " + VERSION)) {
      throw new UnusableException("it is a schedule of a later version than " + VERSION);
    }
    if (lines.size() < 4 || !lines.get(lines.size() - 1).equals("end")) {
      throw new UnusableException("the schedule is cut short");
    }
    if (!lines.get(1).equals("program " + fingerprint(program))) {
      throw new UnusableException("the schedule was made for another text; explore this one again");
    }
    List<Stretch> stretches = new ArrayList<>();
    for (String line : lines.subList(3, lines.size() - 1)) {
      String[] words = matching(line, "move \\d{1,9} [1-9]\\d{0,8}").split(" ", -1);
      stretches.add(new Stretch(Integer.parseInt(words[1]), Integer.parseInt(words[2])));
    }
    String digits = matching(lines.get(2), "input(?: (?:\\p{XDigit}{2})++)?");
    byte[] input = HexFormat.of().parseHex(digits.substring("input".length()).strip());
    return new Schedule(stretches, new String(input, ISO_8859_1));
  }

  private static String matching(String line, String pattern) throws UnusableException {
    if (!line.matches(pattern)) {
      String shown = line.substring(0, Math.min(line.length(), 40)).replaceAll("\\p{Cc}", "?");
      throw new UnusableException("the schedule is damaged at '" + shown + "'");
    }
    return line;
  }

  private static String fingerprint(String program) {
    try {
      return HexFormat.of()
          .formatHex(MessageDigest.getInstance("SHA-256").digest(program.getBytes(UTF_8)));
    } catch (NoSuchAlgorithmException everyJavaHasIt) {
      throw new AssertionError(everyJavaHasIt);
    }
  }
}
