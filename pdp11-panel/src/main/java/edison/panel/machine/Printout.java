package edison.panel.machine;

import java.util.List;

/**
 * The paper that has come out of the printer.
 *
 * @param lines the last is the one being printed; a form feed is a line that holds only that
 * @param firstLine how many earlier lines have been torn off or forgotten
 */
public record Printout(List<String> lines, long firstLine) {
  public static final String PAGE_BREAK = "\f";

  public Printout {
    lines = List.copyOf(lines);
  }

  public String text() {
    return String.join("\n", lines);
  }
}
