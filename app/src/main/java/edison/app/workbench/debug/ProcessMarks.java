package edison.app.workbench.debug;

import edison.app.workbench.document.LineMark;
import edison.vm.debug.ProcessView;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Marks each process's line in its colour. */
public final class ProcessMarks {
  private static final int COLOURS = 8;

  /** More names than this would cover the line that they stand on. */
  private static final int MOST_ON_A_LINE = 6;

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
    Map<Integer, List<ProcessView>> lines =
        processes.stream()
            .filter(process -> process.line() > 0)
            .sorted(Comparator.comparing(process -> process.lane() != chosenLane))
            .collect(
                Collectors.groupingBy(ProcessView::line, LinkedHashMap::new, Collectors.toList()));
    List<LineMark> marks = new ArrayList<>();
    lines.forEach(
        (line, there) -> {
          for (ProcessView process : there.subList(0, Math.min(there.size(), MOST_ON_A_LINE))) {

            marks.add(
                new LineMark(
                    line,
                    shortName(process.name()),
                    colourKey(process.lane()),
                    process.lane() == chosenLane));
          }
          if (there.size() > MOST_ON_A_LINE) {
            marks.add(
                new LineMark(line, "+" + (there.size() - MOST_ON_A_LINE), "Actions.Grey", false));
          }
        });
    return marks;
  }
}
