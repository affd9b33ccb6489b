package edison.app.workbench.diskettes;

import edison.app.workbench.drives.DriveBay;
import edison.app.workbench.drives.Loaded;
import edison.app.workbench.layout.Placeholder;
import edison.app.workbench.look.Command;
import edison.app.workbench.look.Icons;
import edison.app.workbench.look.PlainText;
import edison.app.workbench.look.Widgets;
import edison.vm.diskette.CatalogEntry;
import edison.vm.diskette.FileName;
import edison.vm.diskette.Finding;
import edison.vm.diskette.Geometry;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javax.swing.AbstractButton;
import javax.swing.ButtonGroup;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JSeparator;
import net.miginfocom.swing.MigLayout;

/** The chosen diskette from close up: its picture, its sectors, and whether it is sound. */
final class DetailsView {
  private final JPanel panel =
      new JPanel(new MigLayout("fill, insets 0, gap 0, wrap", "[fill]", "[][][grow, fill]"));
  private final Choice choice;
  private final List<Command> driveButtons = new ArrayList<>();
  private final JLabel summary = Widgets.named("State of the diskette", new JLabel());
  private final DiskettePicture picture = new DiskettePicture(this::pointAt);
  private final SectorView sectors = new SectorView(this::display);
  private final Placeholder body;
  private List<FileName> followed = List.of();
  private List<PageUse> uses = List.of();

  DetailsView(Choice choice, DisketteCommands commands) {
    this.choice = choice;
    JPanel parts =
        new JPanel(
            new MigLayout(
                "fill, insets 6 10 8 10", "[grow, fill, shrinkprio 200]12[fill]", "[fill]"));
    parts.add(picture, "w 150:300:, hmin 0");
    parts.add(sectors.component(), "w 240:50%:, hmin 0, growx");
    body = new Placeholder(parts);
    panel.add(toolBar(commands), "wmin 0");
    panel.add(new JSeparator());
    panel.add(body.component(), "wmin 0, hmin 0");
    choice.follow(this::follow);
  }

  JComponent component() {
    return panel;
  }

  private JComponent toolBar(DisketteCommands commands) {
    JPanel bar = new JPanel(new MigLayout("insets 3 8 3 8, gap 2, fillx, nogrid"));
    ButtonGroup group = new ButtonGroup();
    for (int drive : DriveBay.DRIVES) {
      driveButtons.add(
          new Command("Drive " + drive, () -> choice.chooseDrive(drive)).selected(false));
      AbstractButton button = Widgets.toolButton(driveButtons.get(drive));
      group.add(button);
      bar.add(button);
    }
    bar.add(summary, "gapleft 10, growx, wmin 0");
    Stream.of(
            commands.open,
            commands.run,
            commands.copy,
            commands.importFiles,
            commands.export,
            commands.rename,
            commands.protect,
            commands.delete,
            commands.check)
        .forEach(command -> bar.add(Widgets.toolButton(command)));
    return bar;
  }

  private void pointAt(int page) {
    followed =
        uses.get(page) instanceof PageUse.InFile part ? List.of(part.file().name()) : List.of();
    choice.choose(choice.drive(), followed);
    sectors.goToPage(page);
  }

  private void follow() {
    driveButtons.get(choice.drive()).selected(true);
    Optional<Loaded> loaded = choice.loaded();
    if (loaded.isEmpty()) {
      summary.setText("");
      summary.setIcon(null);
      body.showInstead("There is no diskette in drive " + choice.drive() + ".");
      return;
    }
    uses = PageUse.of(loaded.get().diskette());
    summarise(loaded.get());
    if (!choice.names().equals(followed)) {
      followed = choice.names();
      choice.files().stream()
          .map(CatalogEntry::firstPage)
          .filter(Geometry::isFilePage)
          .findFirst()
          .ifPresent(sectors::goToPage);
    }
    display();
    body.showContent();
  }

  private void summarise(Loaded held) {
    List<Finding> findings = held.diskette().check();
    String state =
        findings.isEmpty() ? DriveView.summary(held.diskette()) : findings.get(0).description();
    summary.setText(PlainText.of(state));
    summary.setToolTipText(PlainText.of(held.name() + ": " + state));
    summary.setIcon(findings.isEmpty() ? null : Icons.WARNING.icon());
  }

  private void display() {
    choice
        .loaded()
        .ifPresent(
            held -> {
              picture.display(uses, choice.names(), sectors.page());
              sectors.display(held.diskette(), uses.get(sectors.page()));
            });
  }
}
