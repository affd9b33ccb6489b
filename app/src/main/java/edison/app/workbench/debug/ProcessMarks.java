package edison.app.workbench.debug;

import edison.app.workbench.document.LineMark;
import edison.compiler.source.Span;
import edison.vm.debug.ProcessView;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Marks each process's line with a badge in its colour. */
public final class ProcessMarks {
  private static final int COLOURS = 8;
  private static final Pattern NUMBER = Pattern.compile("(\\d{1,3})\\D*$");

  private ProcessMarks() {}

  /** The key of a lane's colour in the theme. */
  public static String colourKey(int lane) {
    return "Process.color" + lane % COLOURS;
  }

  /** A process's name, where it is clear that a process is meant. */
  public static String shortName(String name) {
    return name.replaceFirst("^process ", "");
  }

  /** The marks of the living processes, that of the chosen one first. */
  static List<LineMark> of(List<ProcessView> processes, int chosenLane) {
    return processes.stream()
        .filter(process -> process.line() > 0)
        .sorted(Comparator.comparing(process -> process.lane() != chosenLane))
        .map(
            process ->
                new LineMark(
                    process.line(),
                    process.name(),
                    colourKey(process.lane()),
                    process.lane() == chosenLane,
                    Optional.of(badge(process))))
        .toList();
  }

  private static LineMark.Badge badge(ProcessView process) {
    return new LineMark.Badge(process.lane(), initials(process.name()), Optional.<Span>empty());
  }

  /** The first letter and the last number of a name, or else its first two letters. */
  public static String initials(String name) {
    String own = shortName(name);
    Matcher number = NUMBER.matcher(own);
    if (!number.find()) {
      return own.substring(0, Math.min(2, own.length()));
    }
    String digits = number.group(1);
    return Character.isLetter(own.charAt(0)) && digits.length() < 3
        ? own.charAt(0) + digits
        : digits;
  }
}
