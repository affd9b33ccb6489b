package edison.app.workbench.layout;

import com.formdev.flatlaf.FlatClientProperties;
import edison.app.workbench.look.PlainText;
import edison.app.workbench.look.Widgets;
import java.awt.Component;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.function.IntConsumer;
import javax.swing.JComponent;
import javax.swing.JTabbedPane;
import javax.swing.JViewport;
import javax.swing.SwingUtilities;

/** The closable tabs in the middle of the window: texts, listings, the manual and the like. */
public final class CentreTabs {

  private final JTabbedPane tabs =
      Widgets.named("Open tabs", new JTabbedPane(JTabbedPane.TOP, JTabbedPane.SCROLL_TAB_LAYOUT));
  private final Placeholder area = new Placeholder(tabs);
  private final Map<Component, Runnable> closers = new HashMap<>();
  private final Map<Component, Component> cameFrom = new HashMap<>();
  private final Set<Component> seen = Collections.newSetFromMap(new WeakHashMap<>());

  public CentreTabs() {
    tabs.putClientProperty(FlatClientProperties.TABBED_PANE_TAB_CLOSABLE, true);
    tabs.putClientProperty(
        FlatClientProperties.TABBED_PANE_TAB_CLOSE_CALLBACK, (IntConsumer) this::requestClose);
    Widgets.styled("selectedBackground: $Editor.background", tabs);
    onSelection(this::showTabsOrHint);
  }

  public JComponent component() {
    return area.component();
  }

  public void onSelection(Runnable listener) {
    tabs.addChangeListener(event -> listener.run());
  }

  /** Adds a tab. When the user closes it, {@code closer} decides whether to {@link #remove} it. */
  public void add(String title, JComponent view, Runnable closer) {
    closers.put(view, closer);
    tabs.addTab(PlainText.of(title), view);
  }

  /** Shows a view that closes without a question, in place of any other of the same title. */
  public void show(String title, JComponent view) {
    if (tabs.indexOfComponent(view) < 0) {
      int namesake = tabs.indexOfTab(PlainText.of(title));
      if (namesake >= 0) {
        requestClose(namesake);
      }
      // The theme may have changed while the view was closed.
      if (!seen.add(view)) {
        SwingUtilities.updateComponentTreeUI(view);
      }
      add(title, view, () -> dismiss(view));
    }
    selected().filter(front -> !front.equals(view)).ifPresent(front -> cameFrom.put(view, front));
    select(view);
    Widgets.focusWithin(view);
  }

  /** Goes back to the tab that the view was opened from, where Swing would take a neighbour. */
  private void dismiss(JComponent view) {
    Component origin = cameFrom.remove(view);
    if (view.equals(tabs.getSelectedComponent()) && closers.containsKey(origin)) {
      tabs.setSelectedComponent(origin);
      Widgets.focusWithin(origin);
    }
    remove(view);
  }

  public void describe(JComponent view, String title, String toolTip) {
    int index = tabs.indexOfComponent(view);
    boolean isRetitled = !tabs.getTitleAt(index).equals(PlainText.of(title));
    tabs.setTitleAt(index, PlainText.of(title));
    tabs.setToolTipTextAt(index, toolTip.isEmpty() ? null : PlainText.of(toolTip));
    if (isRetitled && index == tabs.getSelectedIndex()) {
      showWholeTab(index);
    }
  }

  /** A row of tabs scrolls when one is selected, but not when one grows beyond its edge. */
  private void showWholeTab(int index) {
    tabs.validate();
    for (Component part : tabs.getComponents()) {
      if (part instanceof JViewport window && window.getView() instanceof JComponent row) {
        row.scrollRectToVisible(
            SwingUtilities.convertRectangle(tabs, tabs.getBoundsAt(index), row));
      }
    }
  }

  public void select(JComponent view) {
    tabs.setSelectedComponent(view);
  }

  public Optional<Component> selected() {
    return Optional.ofNullable(tabs.getSelectedComponent());
  }

  public void remove(JComponent view) {
    closers.remove(view);
    tabs.remove(view);
  }

  /** Closes a tab as the user would. */
  public void close(JComponent view) {
    requestClose(tabs.indexOfComponent(view));
  }

  public void closeSelected() {
    if (tabs.getTabCount() > 0) {
      requestClose(tabs.getSelectedIndex());
    }
  }

  /** Selects the tab that many places to the right, going round at the ends. */
  public void cycle(int places) {
    if (tabs.getTabCount() > 0) {
      tabs.setSelectedIndex(Math.floorMod(tabs.getSelectedIndex() + places, tabs.getTabCount()));
      Widgets.focusWithin(tabs.getSelectedComponent());
    }
  }

  private void showTabsOrHint() {
    if (tabs.getTabCount() == 0) {
      area.showInstead(
          "Open an example or start a new text from the File menu.\nHelp > Welcome has more to try.");
    } else {
      area.showContent();
    }
  }

  private void requestClose(int index) {
    closers.get(tabs.getComponentAt(index)).run();
  }
}
