package edison.app.workbench.debugview;

import com.formdev.flatlaf.icons.FlatAbstractIcon;
import com.formdev.flatlaf.ui.FlatUIUtils;
import com.formdev.flatlaf.util.UIScale;
import edison.app.session.debug.DebugSnapshot;
import edison.app.session.report.Words;
import edison.app.workbench.debug.DebugControl;
import edison.app.workbench.layout.Placeholder;
import edison.app.workbench.look.Prompts;
import edison.app.workbench.look.Widgets;
import edison.vm.debug.ProcessView;
import edison.vm.debug.Timeline;
import java.awt.BorderLayout;
import java.awt.Component;
import java.awt.Dimension;
import java.awt.FontMetrics;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import net.miginfocom.swing.MigLayout;

/** The Timeline tab: a named lane for each process, and a key to what the lanes show. */
public final class ChartView {
  private final DebugControl debugging;
  private final TimelineCanvas canvas;
  private final Names names = new Names();
  private final JLabel position = Widgets.named("Moment", Widgets.quietLabel(""));
  private final Placeholder view;
  private List<Timeline.Lane> lanes = List.of();

  public ChartView(DebugControl debugging, Prompts prompts) {
    this.debugging = debugging;
    canvas = new TimelineCanvas(debugging::goTo);
    JScrollPane scroller = Widgets.scrolling(canvas);
    scroller.setRowHeaderView(names);
    scroller.getVerticalScrollBar().setUnitIncrement(TimelineScale.LANE_HEIGHT);
    scroller.getHorizontalScrollBar().setUnitIncrement(TimelineScale.LANE_HEIGHT);
    JPanel key = new JPanel(new MigLayout("insets 3 10 3 10, gap 16", "[grow][][][][]"));
    key.add(position, "wmin 0");
    for (ProcessView.State state :
        List.of(ProcessView.State.RUNNING, ProcessView.State.READY, ProcessView.State.WAITING)) {
      key.add(
          sample(
              state.name().toLowerCase(Locale.ROOT),
              g -> TimelinePainter.paintSpan(g, state, ProcessDot.colour(0), 0, 20, 8)));
    }
    key.add(sample("wakes", g -> TimelinePainter.paintWaking(g, 14, 1, 15)));
    JPanel content = new JPanel(new BorderLayout());
    content.add(scroller);
    content.add(key, BorderLayout.SOUTH);
    view = new Placeholder(content);
    debugging.addListener(this::refresh);
    refresh();
  }

  public JComponent component() {
    return view.component();
  }

  private void refresh() {
    if (debugging.snapshot().isEmpty()) {
      view.showInstead("While you debug, each process has a lane here.");
      return;
    }
    DebugSnapshot snapshot = debugging.snapshot().get();
    lanes = snapshot.timeline().lanes();
    canvas.display(snapshot.timeline(), snapshot.view().moment());
    position.setText(
        "Step "
            + Words.number(snapshot.view().moment())
            + " of "
            + Words.number(snapshot.view().last()));
    names.revalidate();
    names.repaint();
    view.showContent();
  }

  private static JLabel sample(String meaning, Consumer<Graphics2D> drawing) {
    JLabel label = Widgets.quietLabel(meaning);
    label.setIcon(
        new FlatAbstractIcon(20, 16, null) {
          @Override
          protected void paintIcon(Component owner, Graphics2D g) {
            drawing.accept(g);
          }
        });
    return label;
  }

  private final class Names extends JPanel {
    private static final long serialVersionUID = 1L;
    private static final int MARGIN = 10;

    Names() {
      Widgets.styled("background: $Editor.background", this);
    }

    @Override
    public Dimension getPreferredSize() {
      int widest =
          lanes.stream()
              .mapToInt(lane -> getFontMetrics(getFont()).stringWidth(lane.name()))
              .max()
              .orElse(0);
      return new Dimension(widest + UIScale.scale(2 * MARGIN), canvas.getPreferredSize().height);
    }

    @Override
    protected void paintComponent(Graphics g) {
      super.paintComponent(g);
      FontMetrics metrics = g.getFontMetrics();
      g.setColor(getForeground());
      for (int row = 0; row < lanes.size(); row++) {
        int baseline =
            UIScale.scale((int) TimelineScale.y(row))
                + (metrics.getAscent() - metrics.getDescent()) / 2;
        FlatUIUtils.drawString(this, g, lanes.get(row).name(), UIScale.scale(MARGIN), baseline);
      }
    }
  }
}
