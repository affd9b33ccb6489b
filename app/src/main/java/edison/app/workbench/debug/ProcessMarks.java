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
  private static final int LONGEST_NAME = 18;
  private static final Pattern NUMBER = Pattern.compile("\\d+(\\.\\d+)*");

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
    return new LineMark.Badge(
        process.lane(),
        initials(process.name(), process.lane()),
        process.statement().map(range -> new Span(range.start(), range.end())));
  }

  /** Cutting a long call short would lose what tells it from others, so its initials lead it. */
  public static String briefName(String name, int lane) {
    return name.length() <= LONGEST_NAME
        ? name
        : initials(name, lane) + ": " + name.replaceAll("^[\\d.]+: |\\(.*", "");
  }

  /**
   * The first letter of a name and its first number, or two letters of a bare name. The lane stands
   * in where a call has no number, or a nested process one such as 2.2.1.
   */
  public static String initials(String name, int lane) {
    String own = shortName(name);
    String letters = own.replaceAll("\\P{L}", "");
    Matcher number = NUMBER.matcher(own);
    String first = number.find() ? number.group() : "";
    if (first.isEmpty() && !own.contains("(")) {
      return letters.substring(0, Math.min(2, letters.length()));
    }
    String digits = first.matches("\\d{1,3}") ? first : String.valueOf(lane);
    return letters.isEmpty() || digits.length() > 2 ? digits : letters.charAt(0) + digits;
  }
}
