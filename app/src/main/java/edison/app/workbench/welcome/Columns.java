package edison.app.workbench.welcome;

import edison.app.workbench.look.Presentation;
import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.swing.JPanel;

/** Sets its components in as many columns as fit, each column filled before the next. */
final class Columns extends JPanel {
  private static final long serialVersionUID = 1L;

  private final int leastWidth;
  private final int gap;

  /** Both sizes are for the normal zoom. */
  Columns(int leastWidth, int gap) {
    super(null);
    this.leastWidth = leastWidth;
    this.gap = gap;
    setOpaque(false);
  }

  int heightFor(int width) {
    return places(width).stream().mapToInt(place -> place.y + place.height).max().orElse(0);
  }

  @Override
  public void doLayout() {
    List<Rectangle> places = places(getWidth());
    for (int index = 0; index < places.size(); index++) {
      getComponent(index).setBounds(places.get(index));
    }
  }

  private List<Rectangle> places(int width) {
    int space = Presentation.scale(gap);
    // One, two or four, so that four components never leave one over.
    int count = Integer.highestOneBit(Math.max(1, width / Presentation.scale(leastWidth)));
    int columnWidth = (width + space) / count - space;
    List<Integer> heights =
        Stream.of(getComponents()).map(part -> part.getPreferredSize().height).toList();
    int share = heights.stream().mapToInt(height -> height + space).sum() / count;
    List<Rectangle> places = new ArrayList<>();
    int column = 0;
    int top = 0;
    for (int height : heights) {
      if (top > 0 && top + height / 2 > share && column < count - 1) {
        column++;
        top = 0;
      }
      places.add(new Rectangle(column * (columnWidth + space), top, columnWidth, height));
      top += height + space;
    }
    return places;
  }
}
