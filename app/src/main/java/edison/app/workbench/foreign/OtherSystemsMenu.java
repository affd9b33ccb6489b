package edison.app.workbench.foreign;

import edison.app.workbench.look.Command;
import edison.app.workbench.look.Prompts;
import edison.vm.device.Peripherals;
import java.nio.file.Path;
import java.util.function.Consumer;
import javax.swing.Action;
import javax.swing.JCheckBoxMenuItem;
import javax.swing.JMenu;

/** The submenu for other systems, which is filled when it opens. */
record OtherSystemsMenu(OtherSystems systems, Prompts prompts) {
  JMenu menu() {
    JMenu menu = new JMenu("Other Systems");
    menu.setMnemonic('Y');
    menu.addChangeListener(
        event -> {
          if (menu.isSelected() && !menu.isPopupMenuVisible()) {
            menu.removeAll();
            fill(menu);
          }
        });
    return menu;
  }

  private void fill(JMenu menu) {
    menu.add(withFile("&Boot a Disk…", systems::boot));
    menu.add(withFile("Load a &Tape…", systems::load));
    menu.addSeparator();
    menu.add(withFile("Load &Cards…", systems::loadCards)).setEnabled(systems.isLoaded());
    menu.add(new Command("Send Co&ntrol-C", systems::sendControlC)).setEnabled(systems.isLoaded());
    menu.add(new Command("&Solo's Texts", systems::showSoloTexts))
        .setEnabled(!systems.soloTexts().isEmpty());
    for (int drive = 0; drive < Peripherals.DRIVES && systems.isLoaded(); drive++) {
      menu.addSeparator();
      addDrive(drive, menu);
    }
  }

  private void addDrive(int drive, JMenu menu) {
    menu.add(withFile("Insert in Drive &" + drive + "…", file -> systems.change(drive, file)));
    systems
        .settings(drive)
        .ifPresent(
            disk -> {
              Command keep =
                  new Command("Keep Changes", () -> systems.setKept(drive, !disk.isKept()));
              Command protect =
                  new Command(
                      "Write-Protect", () -> systems.setProtected(drive, !disk.isProtected()));
              // A file's name may have an ampersand, which a label would take for a mark.
              keep.putValue(Action.NAME, "Keep Changes to " + disk.name());
              menu.add(new JCheckBoxMenuItem(keep.selected(disk.isKept())));
              menu.add(new JCheckBoxMenuItem(protect.selected(disk.isProtected())));
            });
  }

  private Command withFile(String label, Consumer<Path> use) {
    String title = label.replaceAll("[&…]", "");
    return new Command(
        label, () -> prompts.chooseFilesToOpen(title).stream().findFirst().ifPresent(use));
  }
}
