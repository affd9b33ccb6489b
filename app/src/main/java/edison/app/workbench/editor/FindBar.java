package edison.app.workbench.editor;

import com.formdev.flatlaf.FlatClientProperties;
import edison.app.workbench.look.Command;
import edison.app.workbench.look.Icons;
import edison.app.workbench.look.Widgets;
import java.awt.Component;
import java.awt.event.KeyEvent;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import javax.swing.AbstractButton;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JTextField;
import javax.swing.JToolBar;
import javax.swing.SortingFocusTraversalPolicy;
import net.miginfocom.swing.MigLayout;

/** The bar above a text in which one finds and replaces. */
final class FindBar {
  private final CodeArea area;
  private final Search search;
  private final JPanel panel =
      new JPanel(new MigLayout("insets 4 8 4 6, hidemode 3, gap 4 4", "[60:260:260,fill][]push[]"));
  private final JTextField wanted = field("Find");
  private final JTextField replacement = field("Replace with");
  private final JPanel replaceButtons = new JPanel(new MigLayout("insets 0, gap 4"));
  private final JLabel outcome = Widgets.named("Matches", Widgets.quietLabel(""));
  private final AbstractButton matchCase = option("Aa", "Match case");
  private final AbstractButton wholeWords = option("W", "Whole words");
  private final AbstractButton pattern = option(".*", "Regular expression");

  FindBar(CodeArea area) {
    this.area = area;
    search = new Search(area);
    JToolBar options = new JToolBar();
    options.add(matchCase);
    options.add(wholeWords);
    options.add(pattern);
    wanted.putClientProperty(FlatClientProperties.TEXT_FIELD_TRAILING_COMPONENT, options);
    wanted.putClientProperty(FlatClientProperties.TEXT_FIELD_LEADING_ICON, Icons.SEARCH.icon());
    replaceButtons.add(new JButton(new Command("Replace", this::replaceOne)));
    replaceButtons.add(
        Widgets.named("Replace All", new JButton(new Command("Replace All", this::replaceAll))));

    panel.add(wanted);
    panel.add(
        Widgets.toolButton(new Command("Previous Match", this::previous).icon(Icons.UP)),
        "split 3");
    panel.add(Widgets.toolButton(new Command("Next Match", this::next).icon(Icons.DOWN)));
    panel.add(outcome, "wmin 0");
    panel.add(Widgets.toolButton(new Command("Close", this::close).icon(Icons.CLOSE)), "wrap");
    panel.add(replacement);
    panel.add(replaceButtons, "span 2");
    panel.setVisible(false);

    Widgets.onEdit(wanted.getDocument(), this::findAsTyped);
    Widgets.onKey(wanted, KeyEvent.VK_ENTER, Command.SHIFT, this::previous);
    tabBetweenFields();
    wanted.addActionListener(event -> next());
    replacement.addActionListener(event -> replaceOne());
    Widgets.onKey(panel, KeyEvent.VK_ESCAPE, 0, this::close);
  }

  JComponent component() {
    return panel;
  }

  void open(boolean replacing) {
    String selection = area.getSelectedText();
    panel.setVisible(true);
    replacement.setVisible(replacing);
    replaceButtons.setVisible(replacing);
    if (selection != null && selection.indexOf('\n') < 0) {
      wanted.setText(
          pattern.isSelected() ? selection.replaceAll("[\\p{Punct}&&[^_]]", "\\\\$0") : selection);
    }
    wanted.selectAll();
    wanted.requestFocusInWindow();
  }

  void next() {
    find(true);
  }

  void previous() {
    find(false);
  }

  /** The buttons of the first row lie between the two fields, but Tab comes to them last. */
  private void tabBetweenFields() {
    List<Component> order = new ArrayList<>(List.of(wanted, replacement));
    Collections.addAll(order, replaceButtons.getComponents());
    Collections.addAll(order, matchCase, wholeWords, pattern);
    Collections.addAll(order, panel.getComponents());
    panel.setFocusTraversalPolicyProvider(true);
    panel.setFocusTraversalPolicy(
        new SortingFocusTraversalPolicy(Comparator.comparingInt(order::indexOf)) {
          @Override
          protected boolean accept(Component part) {
            return super.accept(part)
                && (part instanceof JTextField || part instanceof AbstractButton);
          }
        });
  }

  private void find(boolean forward) {
    if (!panel.isVisible()) {
      open(false);
    }
    outcome.setText(search.find(query(), forward));
  }

  private void findAsTyped() {
    area.setCaretPosition(area.getSelectionStart());
    outcome.setText(search.find(query(), true));
  }

  private void replaceOne() {
    outcome.setText(search.replace(query(), replacement.getText()));
  }

  private void replaceAll() {
    outcome.setText(search.replaceAll(query(), replacement.getText()));
  }

  private void close() {
    search.clearMarks();
    panel.setVisible(false);
    area.requestFocusInWindow();
  }

  private Query query() {
    return new Query(
        wanted.getText(), matchCase.isSelected(), wholeWords.isSelected(), pattern.isSelected());
  }

  private AbstractButton option(String sign, String name) {
    AbstractButton button =
        Widgets.toolButton(new Command(name, this::findAsTyped).selected(false));
    button.setText(sign);
    return button;
  }

  private static JTextField field(String name) {
    JTextField field = Widgets.named(name, new JTextField());
    field.putClientProperty(FlatClientProperties.PLACEHOLDER_TEXT, name);
    return field;
  }
}
