package edison.app.workbench.layout;

import edison.app.workbench.look.Widgets;
import edison.app.workbench.settings.Settings;
import java.awt.KeyboardFocusManager;
import java.util.function.Supplier;
import javax.swing.JComponent;
import javax.swing.JTabbedPane;

/** A row of tool views along an {@link Edge}. */
public final class ToolTabs {
  private final JTabbedPane tabs;
  private final Edge edge;

  public ToolTabs(
      String name, Edge.Side side, double usualShare, JComponent main, Settings settings) {
    tabs = Widgets.named(name, new JTabbedPane(JTabbedPane.TOP, JTabbedPane.SCROLL_TAB_LAYOUT));
    edge = new Edge(name, side, usualShare, tabs, main, settings);
  }

  public Edge edge() {
    return edge;
  }

  /** Adds a tab, whose view is built when it is first wanted. */
  public Tool add(String title, Supplier<? extends JComponent> builder) {
    LateView place = new LateView(builder);
    tabs.addTab(title, place);
    return new Tool(place);
  }

  /** One of the tabs. */
  public final class Tool {
    private final LateView place;

    private Tool(LateView place) {
      this.place = place;
    }

    /** Brings the view into sight. */
    public void show() {
      edge.setShown(true);
      select();
    }

    /** Puts the view in front of its neighbours, but leaves a hidden edge hidden. */
    public void select() {
      tabs.setSelectedComponent(place);
      place.view();
    }

    /** Brings the view into sight and gives it the keyboard. */
    public void focus() {
      show();
      edge.component().validate();
      Widgets.focusWithin(place);
    }

    public boolean hasKeyboard() {
      return place.isAncestorOf(
          KeyboardFocusManager.getCurrentKeyboardFocusManager().getFocusOwner());
    }

    public void setTitle(String title) {
      tabs.setTitleAt(tabs.indexOfComponent(place), title);
    }
  }
}
