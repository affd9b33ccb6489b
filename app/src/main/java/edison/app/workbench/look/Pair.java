package edison.app.workbench.look;

import java.awt.Container;
import java.awt.GridLayout;

/** Gives two components half of the room each: side by side where it is wider than high. */
public final class Pair extends GridLayout {
  private static final long serialVersionUID = 1L;

  public Pair() {
    super(2, 0, 1, 0);
  }

  @Override
  public void layoutContainer(Container parent) {
    setRows(parent.getWidth() > 1.5 * parent.getHeight() ? 1 : 2);
    super.layoutContainer(parent);
  }
}
