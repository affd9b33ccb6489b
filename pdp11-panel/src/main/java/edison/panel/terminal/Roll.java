package edison.panel.terminal;

import java.awt.Dimension;
import java.awt.Point;
import javax.swing.BorderFactory;
import javax.swing.JScrollPane;
import javax.swing.JViewport;

/** Scrolls a sheet. It follows the writing, unless the reader has gone back to earlier lines. */
final class Roll extends JScrollPane {
  private static final long serialVersionUID = 1;

  private final Sheet sheet;
  private boolean following = true;
  private boolean adjusting;

  Roll(Sheet sheet) {
    super(sheet, VERTICAL_SCROLLBAR_ALWAYS, HORIZONTAL_SCROLLBAR_AS_NEEDED);
    this.sheet = sheet;
    setBorder(BorderFactory.createEmptyBorder());
    // Copying pixels would drag along the sign that a sheet keeps in its corner.
    viewport.setScrollMode(JViewport.SIMPLE_SCROLL_MODE);
    viewport.addChangeListener(
        event -> {
          if (!adjusting) {
            following = top() >= followingTop();
          }
        });
  }

  /** Makes a change to the sheet, and keeps in sight what the reader was looking at. */
  void update(Runnable change) {
    long firstLine = sheet.firstLine();
    change.run();
    long forgotten = (sheet.firstLine() - firstLine) * sheet.cells().height();
    arrange((int) Math.max(0, top() - forgotten));
  }

  /** Goes back to the writing. */
  void follow() {
    following = true;
    arrange(top());
  }

  void turnPage(int direction) {
    int page = Math.max(sheet.cells().height(), viewport.getHeight() - sheet.cells().height());
    moveTo(top() + direction * page);
  }

  @Override
  public void doLayout() {
    arrange(top());
  }

  private void arrange(int readersTop) {
    adjusting = true;
    int scrollBar = getVerticalScrollBar().getPreferredSize().width;
    sheet.fitTo(new Dimension(getWidth() - scrollBar, getHeight()));
    super.doLayout();
    viewport.doLayout();
    moveTo(following ? followingTop() : readersTop);
    getVerticalScrollBar().validate();
    adjusting = false;
  }

  /** The end of the text, or as near to it as leaves the active line in sight. */
  private int followingTop() {
    return Math.min(lowestTop(), sheet.cells().top(sheet.activeLine()) - sheet.cells().margin());
  }

  private int lowestTop() {
    return Math.max(0, sheet.getHeight() - viewport.getHeight());
  }

  private int top() {
    return viewport.getViewPosition().y;
  }

  private void moveTo(int top) {
    int left = viewport.getViewPosition().x;
    viewport.setViewPosition(new Point(left, Math.max(0, Math.min(lowestTop(), top))));
  }
}
