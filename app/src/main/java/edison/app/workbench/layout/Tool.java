package edison.app.workbench.layout;

import edison.app.workbench.look.Once;
import java.awt.Component;
import java.awt.KeyboardFocusManager;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import javax.swing.JComponent;
import javax.swing.JTabbedPane;

/** A view around the text. It has a tab in one layout or more, and is built when first wanted. */
public final class Tool {
  private record Place(ToolTabs pane, LateView holder) {}

  private final String title;
  private final Layouts layouts;
  private final List<Place> places = new ArrayList<>();

  public Tool(String title, Layouts layouts) {
    this.title = title;
    this.layouts = layouts;
    layouts.addListener(() -> placeInFront().ifPresent(place -> place.holder().reclaim()));
  }

  /** Gives the tool a tab in each of these panes, which share the one view. */
  public Tool in(List<ToolTabs> panes, Supplier<JComponent> builder) {
    Once<JComponent> view = Once.of(builder);
    for (ToolTabs pane : panes) {
      Place place = new Place(pane, new LateView(view));
      pane.tabs().addTab(title, place.holder());
      places.add(place);
    }
    return this;
  }

  /** Brings the view into sight: in the layout that is in front if it can, else in its first. */
  public void show() {
    Place place = placeInFront().orElse(places.get(0));
    layouts.show(place.pane().layout());
    Edge.reveal(place.holder());
    place.pane().tabs().setSelectedComponent(place.holder());
    place.holder().fill();
  }

  /** Brings the view into sight and gives it the keyboard. */
  public void focus() {
    show();
    layouts.component().validate();
    placeInFront().orElseThrow().pane().focus();
  }

  public boolean hasKeyboard() {
    Component owner =
        KeyboardFocusManager.getCurrentKeyboardFocusManager().getPermanentFocusOwner();
    return places.stream().anyMatch(place -> place.holder().isAncestorOf(owner));
  }

  /** Adds a remark, such as a count, to the title. */
  public void remark(String remark) {
    for (Place place : places) {
      JTabbedPane tabs = place.pane().tabs();
      tabs.setTitleAt(tabs.indexOfComponent(place.holder()), title + remark);
    }
  }

  private Optional<Place> placeInFront() {
    return places.stream().filter(place -> place.pane().layout() == layouts.current()).findFirst();
  }
}
