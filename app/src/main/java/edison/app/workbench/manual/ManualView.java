package edison.app.workbench.manual;

import com.formdev.flatlaf.FlatClientProperties;
import edison.app.workbench.look.Command;
import edison.app.workbench.look.Icons;
import edison.app.workbench.look.Once;
import edison.app.workbench.look.Prompts;
import edison.app.workbench.look.Widgets;
import edison.app.workbench.manual.Manual.Page;
import edison.panel.swing.OnEventThread;
import java.awt.BorderLayout;
import java.awt.Desktop;
import java.awt.event.ComponentAdapter;
import java.awt.event.ComponentEvent;
import java.io.IOException;
import java.net.URI;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javax.swing.Action;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JEditorPane;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTextField;
import javax.swing.SwingUtilities;
import javax.swing.UIManager;
import javax.swing.event.HyperlinkEvent;
import javax.swing.text.BadLocationException;
import javax.swing.text.DefaultHighlighter;
import javax.swing.text.Highlighter;
import javax.swing.text.View;
import net.miginfocom.swing.MigLayout;

/** Shows the manual a page at a time, with its contents, a search, links and a way back. */
public final class ManualView {
  public static final String WORKBENCH_PAGE = "guide/workbench.md";

  private final Prompts prompts;
  private final List<Page> pages = Manual.pages();
  private final JComboBox<Page> contents =
      Widgets.named("Contents", new JComboBox<>(pages.toArray(Page[]::new)));
  private final JEditorPane sheet = Widgets.named("Manual page", new JEditorPane());
  private final JTextField query = Widgets.named("Search the manual", new JTextField());
  private final Supplier<ManualSearch> search = Once.of(() -> new ManualSearch(pages));
  private final Deque<Page> history = new ArrayDeque<>();
  private final Command back = new Command("Back", this::goBack).icon(Icons.BACK);
  private final JPanel panel = new JPanel(new BorderLayout());
  private Page shown = pages.get(0);

  /** The {@code placing} commands, which move or close the view, get a button each. */
  public ManualView(Prompts prompts, Action... placing) {
    this.prompts = prompts;
    sheet.setEditable(false);
    sheet.putClientProperty(JEditorPane.W3C_LENGTH_UNITS, false);
    Widgets.styled("inactiveBackground: $Editor.background", sheet);
    sheet.addHyperlinkListener(this::follow);
    sheet.addPropertyChangeListener("UI", event -> SwingUtilities.invokeLater(this::render));
    contents.setMaximumRowCount(pages.size());
    contents.addActionListener(event -> turnTo(pages.get(contents.getSelectedIndex())));
    query.putClientProperty(FlatClientProperties.PLACEHOLDER_TEXT, "Search");
    query.putClientProperty(FlatClientProperties.TEXT_FIELD_LEADING_ICON, Icons.SEARCH.icon());
    query.putClientProperty(FlatClientProperties.TEXT_FIELD_SHOW_CLEAR_BUTTON, true);
    query.addActionListener(event -> openBestHit());
    Widgets.onEdit(query.getDocument(), OnEventThread.coalescing(this::showHits));
    back.setEnabled(false);

    JPanel bar = new JPanel(new MigLayout("insets 3 6 3 6, gap 4, nogrid, fillx"));
    bar.add(Widgets.toolButton(back));
    bar.add(contents, "w 60:190:260, growx");
    bar.add(query, "w 60:130:260, growx, gapright push");
    Stream.of(placing).forEach(command -> bar.add(Widgets.toolButton(command)));
    bar.add(Widgets.rule(), "dock south");
    JScrollPane scroller = Widgets.scrolling(sheet);
    scroller
        .getViewport()
        .addComponentListener(
            new ComponentAdapter() {
              @Override
              public void componentResized(ComponentEvent event) {
                refitPictures(sheet.getUI().getRootView(sheet));
              }
            });
    panel.add(bar, BorderLayout.NORTH);
    panel.add(scroller);
    render();
  }

  public JComponent component() {
    return panel;
  }

  /** Turns to a link's target, such as {@code guide/workbench.md#keys}. */
  public void show(String target) {
    int mark = target.indexOf('#');
    String file = mark < 0 ? target : target.substring(0, mark);
    pages.stream().filter(page -> page.file().equals(file)).findFirst().ifPresent(this::turnTo);
    if (mark >= 0) {
      SwingUtilities.invokeLater(() -> sheet.scrollToReference(target.substring(mark + 1)));
    }
  }

  public void focusSearch() {
    query.selectAll();
    query.requestFocusInWindow();
  }

  private List<String> wanted() {
    return ManualSearch.wordsOf(query.getText());
  }

  /** The hits follow the typing, and take one place in the history. */
  private void showHits() {
    boolean replaces = ManualSearch.isResults(shown);
    if (wanted().isEmpty()) {
      if (replaces) {
        goBack();
      }
      markWanted();
    } else if (replaces) {
      display(search.get().results(wanted()));
    } else {
      turnTo(search.get().results(wanted()));
    }
  }

  private void openBestHit() {
    if (!wanted().isEmpty()) {
      search.get().find(wanted()).stream()
          .findFirst()
          .ifPresent(hit -> show(hit.section().target()));
    }
  }

  private void markWanted() {
    Highlighter marks = sheet.getHighlighter();
    Highlighter.HighlightPainter paint =
        new DefaultHighlighter.DefaultHighlightPainter(
            UIManager.getColor("Editor.foundBackground"));
    marks.removeAllHighlights();
    try {
      String text = sheet.getDocument().getText(0, sheet.getDocument().getLength());
      for (String word : wanted()) {
        // A single letter is everywhere.
        if (word.length() > 1) {
          for (int start : ManualSearch.placesOf(word, text)) {
            marks.addHighlight(start, start + word.length(), paint);
          }
        }
      }
    } catch (BadLocationException outside) {
      throw new IllegalStateException(outside);
    }
  }

  private void turnTo(Page page) {
    if (!page.equals(shown)) {
      history.push(shown);
      display(page);
    }
  }

  private void goBack() {
    display(history.pop());
  }

  private void display(Page page) {
    shown = page;
    if (pages.contains(page)) {
      contents.setSelectedItem(page);
    }
    back.setEnabled(!history.isEmpty());
    render();
  }

  private void render() {
    sheet.setEditorKit(new PageKit());
    sheet.setText(PageHtml.of(shown));
    sheet.setCaretPosition(0);
    markWanted();
  }

  // Paragraphs remember their pictures' sizes until they are told that something changed.
  private static void refitPictures(View view) {
    if (view instanceof FittedPicture) {
      view.preferenceChanged(null, true, true);
    }
    for (int child = 0; child < view.getViewCount(); child++) {
      refitPictures(view.getView(child));
    }
  }

  private void follow(HyperlinkEvent event) {
    if (HyperlinkEvent.EventType.ACTIVATED.equals(event.getEventType())) {
      String target = event.getDescription();
      if (target.startsWith("https://") || target.startsWith("http://")) {
        browse(target);
      } else {
        show(target);
      }
    }
  }

  private void browse(String address) {
    try {
      Desktop.getDesktop().browse(URI.create(address));
    } catch (IOException | UnsupportedOperationException | IllegalArgumentException noBrowser) {
      prompts.inform("No Browser", "No web browser could be started. The link is " + address);
    }
  }
}
