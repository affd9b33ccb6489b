package edison.app.workbench.editor;

import edison.compiler.editing.Indentation;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import javax.swing.text.Position;

/** The breakpoints of a text, which move with their lines. */
final class Breakpoints {
  private final CodeArea area;
  private final List<Position> places = new ArrayList<>();

  Breakpoints(CodeArea area) {
    this.area = area;
  }

  Set<Integer> lines() {
    return places.stream().map(this::lineOf).collect(Collectors.toCollection(TreeSet::new));
  }

  List<Integer> indexes() {
    return places.stream().map(Position::getOffset).toList();
  }

  void setLines(Collection<Integer> lines) {
    places.clear();
    lines.forEach(this::add);
  }

  void toggle(int line) {
    if (!places.removeIf(place -> lineOf(place) == line)) {
      add(line);
    }
  }

  // Tracking the line's first symbol keeps the breakpoint on it when lines are put in before.
  private void add(int line) {
    int start = area.lineSpan(line).start();
    places.add(
        area.track(new Indentation(area.syntax(), area.getText()).firstSymbolOfLineAt(start)));
  }

  private int lineOf(Position place) {
    return area.lineAt(place.getOffset());
  }
}
