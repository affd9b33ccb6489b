package edison.app.session.drives;

import static java.util.stream.Collectors.joining;

import edison.vm.diskette.CatalogEntry;
import edison.vm.diskette.Diskette;
import edison.vm.diskette.DisketteException;
import edison.vm.diskette.FileName;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** How the files differ between two states of a diskette. */
public record FileChanges(Diskette before, Diskette after) {
  private static final int MOST_NAMES = 5;

  public List<FileName> removed() {
    return names(before).stream().filter(name -> after.find(name).isEmpty()).toList();
  }

  /** Up to three lines, such as {@code brought back: a, b}, for a restore. */
  public List<String> asRestore() {
    List<String> lines = new ArrayList<>();
    addLine(lines, "brought back", added());
    addLine(lines, "changed back", names(before).stream().filter(this::isAltered).toList());
    addLine(lines, "removed", removed());
    return lines;
  }

  /** The first few names, and how many more there are. */
  static String listing(List<FileName> names) {
    String first = names.stream().limit(MOST_NAMES).map(FileName::toString).collect(joining(", "));
    return names.size() > MOST_NAMES
        ? first + " and " + (names.size() - MOST_NAMES) + " more"
        : first;
  }

  private List<FileName> added() {
    return names(after).stream().filter(name -> before.find(name).isEmpty()).toList();
  }

  private boolean isAltered(FileName name) {
    try {
      return after.find(name).isPresent()
          && !Arrays.equals(before.read(name).words(), after.read(name).words());
    } catch (DisketteException damaged) {
      return true;
    }
  }

  private static void addLine(List<String> lines, String label, List<FileName> names) {
    if (!names.isEmpty()) {
      lines.add(label + ": " + listing(names));
    }
  }

  private static List<FileName> names(Diskette diskette) {
    return diskette.entries().stream().map(CatalogEntry::name).toList();
  }
}
