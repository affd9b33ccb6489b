package edison.vm.stepping;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import edison.vm.core.process.ProcessTable;
import edison.vm.stepping.Schedule.Stretch;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;

/**
 * A schedule as a text file, tied to the program that it was made for. One that version 1 can hold
 * is written in that. See docs/guide/concurrency.md.
 */
public final class ScheduleFile {
  public static final int MAX_BYTES = 16 << 20;

  private static final String HEADING = "edison schedule ";
  private static final int VERSION = 2;

  /**
   * Version 1 adds this, times a choice, to the number of the process, and gives that nine digits.
   */
  private static final int CHOICE = 1 << 21;

  private static final int MOST_CHOICES_IN_VERSION_1 = 400;

  private static final String BYTES = "(?: (?:\\p{XDigit}{2})++)?";
  private static final String PROCESSES = "(?: (?:program|\\d{1,9}))++";
  private static final String MOVE = "move \\d{1,9} [1-9]\\d{0,8}";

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
    boolean isPlain = fitsVersion1(schedule);
    StringBuilder text = new StringBuilder(HEADING + (isPlain ? 1 : VERSION) + "\n");
    text.append("program ").append(fingerprint(program)).append('\n');
    text.append(withBytes("input", schedule.input()));
    text.append(schedule.grain() == Grain.WORD ? "grain word\n" : "");
    long made = 0;
    for (Stretch stretch : schedule.stretches()) {
      if (schedule.ending() instanceof Ending.Cycle cycle && cycle.start() == made) {
        text.append("cycle\n");
      }
      text.append("move ").append(stretch.process() + (isPlain ? stretch.choice() * CHOICE : 0));
      text.append(' ').append(stretch.moves());
      text.append(isPlain || stretch.choice() == 0 ? "\n" : " choice " + stretch.choice() + "\n");
      text.append(stretch.tick() == 0 ? "" : "tick " + stretch.tick() + "\n");
      made += stretch.moves();
    }
    return text.append(lineOf(schedule.ending())).append("end\n").toString();
  }

  private static boolean fitsVersion1(Schedule schedule) {
    return schedule.grain() == Grain.VALUE
        && schedule.ending() instanceof Ending.Evident
        && schedule.stretches().stream()
            .allMatch(some -> some.tick() == 0 && some.choice() < MOST_CHOICES_IN_VERSION_1);
  }

  private static String lineOf(Ending ending) {
    if (ending instanceof Ending.Stuck stuck) {
      return withProcesses("stuck", stuck.processes());
    }
    if (ending instanceof Ending.Cycle cycle) {
      return withProcesses(cycle.isLivelock() ? "livelock" : "starving", cycle.processes());
    }
    return ending instanceof Ending.WrongOutput wrong
        ? withBytes("expected", wrong.expected())
        : "";
  }

  private static String withProcesses(String word, List<Integer> processes) {
    StringBuilder line = new StringBuilder(word);
    for (int process : processes) {
      line.append(process == ProcessTable.NONE ? " program" : " " + process);
    }
    return line + "\n";
  }

  private static String withBytes(String word, String bytes) {
    return (word + " " + HexFormat.of().formatHex(bytes.getBytes(ISO_8859_1))).strip() + "\n";
  }

  public static Schedule read(String text, String program) throws UnusableException {
    List<String> lines = text.lines().map(String::strip).filter(line -> !line.isEmpty()).toList();
    if (lines.isEmpty() || !lines.get(0).startsWith(HEADING)) {
      throw new UnusableException("it is not a schedule");
    }
    boolean isPlain = lines.get(0).equals(HEADING + 1);
    if (!isPlain && !lines.get(0).equals(HEADING + VERSION)) {
      throw new UnusableException("it is a schedule of a later version than " + VERSION);
    }
    if (lines.size() < 4 || !lines.get(lines.size() - 1).equals("end")) {
      throw new UnusableException("the schedule is cut short");
    }
    if (!lines.get(1).equals("program " + fingerprint(program))) {
      throw new UnusableException("the schedule was made for another text; explore this one again");
    }
    List<String> body = lines.subList(3, lines.size() - 1);
    String input = bytesOf(lines.get(2), "input");
    return isPlain ? readVersion1(body, input) : readVersion2(new ArrayDeque<>(body), input);
  }

  private static Schedule readVersion1(List<String> lines, String input) throws UnusableException {
    List<Stretch> stretches = new ArrayList<>();
    for (String line : lines) {
      String[] words = wordsOf(line, MOVE);
      int turn = Integer.parseInt(words[1]);
      stretches.add(new Stretch(turn % CHOICE, turn / CHOICE, Integer.parseInt(words[2]), 0));
    }
    return new Schedule(Grain.VALUE, stretches, input, new Ending.Evident());
  }

  private static Schedule readVersion2(Deque<String> lines, String input) throws UnusableException {
    Grain grain = skips(lines, "grain word") ? Grain.WORD : Grain.VALUE;
    List<Stretch> stretches = new ArrayList<>();
    long start = readMoves(lines, stretches);
    Ending ending = new Ending.Evident();
    if (skips(lines, "cycle")) {
      if (readMoves(lines, stretches) == 0 || lines.isEmpty()) {
        throw damageAt("cycle");
      }
      String[] words = wordsOf(lines.remove(), "(?:starving|livelock)" + PROCESSES);
      ending = new Ending.Cycle(start, processesOf(words), words[0].equals("livelock"));
    } else if (comes(lines, "stuck")) {
      ending = new Ending.Stuck(processesOf(wordsOf(lines.remove(), "stuck" + PROCESSES)));
    } else if (comes(lines, "expected")) {
      ending = new Ending.WrongOutput(bytesOf(lines.remove(), "expected"));
    }
    if (!lines.isEmpty()) {
      throw damageAt(lines.element());
    }
    return new Schedule(grain, stretches, input, ending);
  }

  /** Gives the number of moves that it has read. */
  private static long readMoves(Deque<String> lines, List<Stretch> into) throws UnusableException {
    long moves = 0;
    while (comes(lines, "move")) {
      String[] words = wordsOf(lines.remove(), MOVE + "(?: choice \\d{1,9})?");
      int choice = words.length > 3 ? Integer.parseInt(words[4]) : 0;
      long tick =
          comes(lines, "tick") ? Long.parseLong(wordsOf(lines.remove(), "tick \\d{1,12}")[1]) : 0;
      into.add(new Stretch(Integer.parseInt(words[1]), choice, Integer.parseInt(words[2]), tick));
      moves += into.get(into.size() - 1).moves();
    }
    return moves;
  }

  private static boolean comes(Deque<String> lines, String word) {
    return !lines.isEmpty() && lines.element().startsWith(word);
  }

  private static boolean skips(Deque<String> lines, String line) {
    return line.equals(lines.peek()) && lines.remove(line);
  }

  private static List<Integer> processesOf(String[] words) {
    return Stream.of(words)
        .skip(1)
        .map(word -> word.equals("program") ? ProcessTable.NONE : Integer.parseInt(word))
        .toList();
  }

  private static String bytesOf(String line, String word) throws UnusableException {
    String[] words = wordsOf(line, word + BYTES);
    return new String(HexFormat.of().parseHex(words.length > 1 ? words[1] : ""), ISO_8859_1);
  }

  private static String[] wordsOf(String line, String pattern) throws UnusableException {
    if (!line.matches(pattern)) {
      throw damageAt(line);
    }
    return line.split(" ", -1);
  }

  private static UnusableException damageAt(String line) {
    String shown = line.substring(0, Math.min(line.length(), 40)).replaceAll("\\p{Cc}", "?");
    return new UnusableException("the schedule is damaged at '" + shown + "'");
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
