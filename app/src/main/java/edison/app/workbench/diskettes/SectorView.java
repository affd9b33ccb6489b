package edison.app.workbench.diskettes;

import edison.app.workbench.look.Command;
import edison.app.workbench.look.Fonts;
import edison.app.workbench.look.Widgets;
import edison.vm.device.Medium;
import edison.vm.diskette.Area;
import edison.vm.diskette.Diskette;
import edison.vm.diskette.Geometry;
import javax.swing.AbstractButton;
import javax.swing.ButtonGroup;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JSpinner;
import javax.swing.JTextArea;
import javax.swing.SpinnerNumberModel;
import net.miginfocom.swing.MigLayout;

/** One sector's words, with where it lies and what it belongs to. */
final class SectorView {
  private final JPanel panel =
      new JPanel(new MigLayout("insets 0, wrap, fill, gapy 4", "[fill]", "[][][grow, fill]"));
  private final SpinnerNumberModel number =
      new SpinnerNumberModel(Area.CATALOG.firstSector(), 0, Geometry.SECTORS - 1, 1);
  private final JLabel use = new JLabel();
  private final JLabel place = Widgets.quietLabel("");
  private final JTextArea words =
      new JTextArea() {
        private static final long serialVersionUID = 1;

        @Override
        public void updateUI() {
          super.updateUI();
          setFont(Fonts.code());
        }
      };
  private Notation notation = Notation.OCTAL;

  /** {@code changed} is run when the user asks for another sector or notation. */
  SectorView(Runnable changed) {
    JSpinner spinner = Widgets.named("Sector", new JSpinner(number));
    spinner.setEditor(new JSpinner.NumberEditor(spinner, "0"));
    number.addChangeListener(event -> changed.run());
    panel.add(new JLabel("Sector"), "split, growx 0");
    panel.add(spinner, "growx 0, gapright push");
    ButtonGroup group = new ButtonGroup();
    for (Notation each : Notation.values()) {
      Command command =
          new Command(
              each.label(),
              () -> {
                notation = each;
                changed.run();
              });
      AbstractButton button = Widgets.toolButton(command.selected(each == notation));
      group.add(button);
      panel.add(button, each == Notation.TEXT ? "growx 0, wrap" : "growx 0");
    }
    words.setEditable(false);
    Widgets.styled("inactiveBackground: $Editor.background; margin: 6,8,6,8", words);
    panel.add(use, "split 2, wmin 0");
    panel.add(place, "growx 0, wmin 0");
    panel.add(Widgets.scrolling(Widgets.named("Words of the sector", words)), "wmin 0, hmin 0");
  }

  JComponent component() {
    return panel;
  }

  int sector() {
    return number.getNumber().intValue();
  }

  /** The two sectors before page 0 are as unused as that page is. */
  int page() {
    return Math.max(0, Geometry.pageOf(sector()));
  }

  void goToPage(int page) {
    number.setValue(Geometry.firstSectorOf(page));
  }

  void display(Diskette diskette, PageUse pageUse) {
    int sector = sector();
    use.setText(
        switch (Area.of(sector)) {
          case MAP -> "Page " + page() + ": disk map";
          case CATALOG -> "Page " + page() + ": catalog";
          default -> "Page " + page() + ": " + pageUse.description();
        });
    place.setText(
        "Track %s, physical sector %s".formatted(Medium.trackOf(sector), Medium.sectorOf(sector)));
    String text = notation.write(diskette.readSector(sector));
    if (!text.equals(words.getText())) {
      words.setText(text);
      words.setCaretPosition(0);
    }
  }
}
