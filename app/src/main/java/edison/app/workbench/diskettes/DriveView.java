package edison.app.workbench.diskettes;

import edison.app.session.report.Words;
import edison.app.workbench.drives.DriveBay;
import edison.app.workbench.drives.Loaded;
import edison.app.workbench.layout.Placeholder;
import edison.app.workbench.look.Command;
import edison.app.workbench.look.Icons;
import edison.app.workbench.look.PlainText;
import edison.app.workbench.look.Widgets;
import edison.vm.diskette.Diskette;
import edison.vm.diskette.Finding;
import edison.vm.diskette.Geometry;
import java.awt.GraphicsEnvironment;
import java.util.List;
import java.util.Optional;
import javax.swing.AbstractButton;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JPopupMenu;
import javax.swing.JProgressBar;
import javax.swing.SwingConstants;
import net.miginfocom.swing.MigLayout;

/** One drive: what is in it, how full that is, its buttons and its catalog. */
final class DriveView {
  private final JPanel panel =
      new JPanel(new MigLayout("fill, insets 0, gap 0, wrap", "[fill]", "[][][grow, fill]"));
  private final JLabel name = new JLabel();
  private final JProgressBar fullness = new JProgressBar(0, Geometry.FILE_PAGES);
  private final AbstractButton door;
  private final Placeholder files;
  private final Command insert;
  private final Command eject;
  private final int drive;

  DriveView(int drive, DriveBay bay, Choice choice, DisketteCommands commands, DriveDrops drops) {
    this.drive = drive;
    insert = commands.insert(drive);
    eject = commands.eject(drive);
    door = Widgets.toolButton(eject);
    CatalogTable table = new CatalogTable(drive, bay, choice, commands);
    files = new Placeholder(Widgets.scrolling(table));
    table.setTransferHandler(drops);
    table.setDragEnabled(!GraphicsEnvironment.isHeadless());
    panel.setTransferHandler(drops);
    Widgets.named("Pages used in drive " + drive, Widgets.styled("arc: 0", fullness));
    panel.add(heading(commands), "wmin 0");
    panel.add(fullness, "h 2!, wmin 0");
    panel.add(files.component(), "w 0:0:, h 0:0:");
    choice.follow(() -> display(bay.loaded(drive)));
  }

  JComponent component() {
    return panel;
  }

  /** Such as {@code 12 files, 80 pages free}. */
  static String summary(Diskette diskette) {
    return Words.count(diskette.entries().size(), "file", "files")
        + ", "
        + Words.count(diskette.freePages(), "page", "pages")
        + " free";
  }

  private JComponent heading(DisketteCommands commands) {
    JPopupMenu menu = Popups.filledBy(() -> commands.driveItems(drive));
    AbstractButton more =
        Widgets.toolButton(new Command("Drive " + drive, () -> {}).icon(Icons.DOWN));
    more.addActionListener(event -> menu.show(more, 0, more.getHeight()));
    JPanel heading = new JPanel(new MigLayout("insets 1 8 1 2, gap 0", "[]6[grow, fill][][]"));
    name.setHorizontalTextPosition(SwingConstants.LEADING);
    heading.add(Widgets.quietLabel("Drive " + drive));
    heading.add(name, "wmin 0");
    // Narrow, so that the samples' names are whole in the smallest window.
    List.of(door, more).forEach(button -> heading.add(button, "w 24!"));
    return heading;
  }

  private void display(Optional<Loaded> loaded) {
    door.setAction(loaded.isPresent() ? eject : insert);
    door.setMnemonic(0);
    door.setToolTipText(loaded.isPresent() ? "Eject drive " + drive : "Insert in drive " + drive);
    Widgets.named(door.getToolTipText(), door);
    if (loaded.isEmpty()) {
      name.setText("");
      name.setIcon(null);
      name.setToolTipText(null);
      fullness.setValue(0);
      files.showInstead("No diskette\nDrop an image here");
      return;
    }
    Loaded held = loaded.get();
    boolean damaged = held.diskette().check().stream().anyMatch(Finding::isDamage);
    name.setText(PlainText.of(held.name()));
    name.setIcon(held.isWriteProtected() ? Icons.LOCK.icon() : null);
    if (damaged) {
      name.setIcon(Icons.WARNING.icon());
    }
    name.setToolTipText(
        "<html>%s<br>%s%s%s"
            .formatted(
                PlainText.inHtml(held.image().toString()),
                summary(held.diskette()),
                held.isWriteProtected() ? ", write-protected" : "",
                damaged ? "<br>Damaged: use Check and Repair" : ""));
    fullness.setValue(Geometry.FILE_PAGES - held.diskette().freePages());
    files.showContent();
  }
}
