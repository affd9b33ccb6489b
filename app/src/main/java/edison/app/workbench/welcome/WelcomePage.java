package edison.app.workbench.welcome;

import edison.app.workbench.look.Command;
import edison.app.workbench.look.Emblem;
import edison.app.workbench.look.Icons;
import edison.app.workbench.look.PlainText;
import edison.app.workbench.look.Widgets;
import edison.app.workbench.manual.Course;
import edison.compiler.Language;
import edison.compiler.registry.Languages;
import java.awt.BorderLayout;
import java.awt.Cursor;
import java.awt.GridLayout;
import java.awt.LayoutManager;
import java.util.List;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JPopupMenu;
import javax.swing.JScrollPane;
import javax.swing.SwingUtilities;
import net.miginfocom.swing.MigLayout;

/** Four things to try, and the examples by topic. */
public final class WelcomePage {
  /** Does what the user picks. */
  public interface Host {
    void runExample();

    void findDeadlock();

    void boot();

    void create(Language language);

    void openExample(String file);

    void readGuide();
  }

  private static final String GROUND = "background: $Editor.background";
  private static final int EMBLEM = 52;

  private final Host host;
  private final JScrollPane scroller;

  public WelcomePage(Host host) {
    this.host = host;
    Columns steps = new Columns(250, 12);
    steps.add(card(Icons.RUN, "Run an example", "The smallest useful program", host::runExample));
    steps.add(
        card(
            Icons.EXPLORE,
            "Find a deadlock",
            "Five philosophers, every schedule",
            host::findDeadlock));
    steps.add(
        card(Icons.BOOT, "Boot the 1982 system", "Terminal, front panel and drives", host::boot));
    steps.add(newProgramCard());

    Columns topics = new Columns(480, 18);
    Course.topics().forEach(topic -> topics.add(topic(topic)));

    JComponent page = new Page(List.of(masthead(), steps, topics));
    scroller = Widgets.scrolling(Widgets.named("Welcome", Widgets.styled(GROUND, page)));
  }

  public JComponent component() {
    return scroller;
  }

  private JComponent masthead() {
    JPanel row = clear(new MigLayout("insets 0, gap 14 0", "[][grow][]"));
    row.add(new JLabel(Emblem.icon(EMBLEM)), "spany 2");
    row.add(Widgets.styled("font: bold +11 $Label.font", new JLabel("Edison Workbench")), "wmin 0");
    row.add(link("Read the first half hour", host::readGuide), "spany 2, wrap");
    row.add(
        Widgets.quietLabel(
            "Write, run and understand concurrent programs, on Brinch Hansen's personal computer of 1982."),
        "wmin 0");
    return row;
  }

  private JComponent newProgramCard() {
    JPopupMenu languages = new JPopupMenu();
    JButton card = card(Icons.NEW, "Start a program", "In Edison, occam or a Pascal", () -> {});
    card.addActionListener(
        event -> {
          SwingUtilities.updateComponentTreeUI(languages);
          languages.show(card, 0, card.getHeight());
        });
    for (Language language : Languages.all()) {
      languages.add(new Command(language.name(), () -> host.create(language)));
    }
    return card;
  }

  private static JButton card(Icons icon, String title, String line, Runnable effect) {
    JButton card = Widgets.named(title, new JButton());
    card.addActionListener(event -> effect.run());
    card.setLayout(new MigLayout("insets 10 0 10 0, gap 8 3", "[][grow]"));
    card.add(new JLabel(icon.icon()));
    card.add(Widgets.styled("font: bold +2 $Label.font", new JLabel(title)), "wmin 0, wrap");
    card.add(Widgets.quietLabel(line), "span, wmin 0");
    card.getAccessibleContext().setAccessibleDescription(line);
    card.setCursor(Cursor.getPredefinedCursor(Cursor.HAND_CURSOR));
    return Widgets.styled(
        "arc: 14; background: $Panel.background; focusedBackground: $Panel.background;"
            + " borderColor: $Workbench.borderColor; hoverBackground: $Editor.currentLineBackground",
        card);
  }

  private JComponent topic(Course.Topic topic) {
    JPanel rows = clear(new GridLayout(0, 1));
    topic
        .examples()
        .forEach(
            example -> rows.add(new ExampleRow(example, () -> host.openExample(example.file()))));
    JLabel title = new JLabel(PlainText.of(topic.title()));
    JPanel list = clear(new BorderLayout(0, 4));
    list.add(
        Widgets.styled("font: bold +1 $Label.font; border: 0,6,0,0", title), BorderLayout.NORTH);
    list.add(Widgets.rule());
    list.add(rows, BorderLayout.SOUTH);
    return list;
  }

  private static JButton link(String label, Runnable effect) {
    JButton link = Widgets.named(label, new JButton(new Command(label, effect)));

    link.setCursor(Cursor.getPredefinedCursor(Cursor.HAND_CURSOR));

    return Widgets.styled(
        "buttonType: borderless; margin: 0,0,0,0; minimumWidth: 0; foreground: $Component.linkColor;"
            + " font: $Label.font; "
            + GROUND,
        link);
  }

  private static JPanel clear(LayoutManager layout) {
    JPanel panel = new JPanel(layout);
    panel.setOpaque(false);
    return panel;
  }
}
