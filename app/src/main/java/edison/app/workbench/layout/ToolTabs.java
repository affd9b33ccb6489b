package edison.app.workbench.layout;

import com.formdev.flatlaf.FlatClientProperties;
import edison.app.workbench.look.Widgets;
import javax.swing.JTabbedPane;

/** A pane of one layout, with a tab for each of its {@link Tool}s. */
public record ToolTabs(Layout layout, JTabbedPane tabs) {
  public ToolTabs(Layout layout, String name) {
    this(
        layout,
        Widgets.named(name, new JTabbedPane(JTabbedPane.TOP, JTabbedPane.SCROLL_TAB_LAYOUT)));
  }

  /** For a pane whose one view needs no title. */
  public ToolTabs untitled() {
    tabs.putClientProperty(FlatClientProperties.TABBED_PANE_HIDE_TAB_AREA_WITH_ONE_TAB, true);
    return this;
  }

  /** Gives the keyboard to the tool that is in front. */
  public void focus() {
    if (tabs.getSelectedComponent() instanceof LateView holder) {
      holder.fill();
      holder.validate();
      Widgets.focusWithin(holder);
    }
  }
}
