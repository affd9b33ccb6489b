package edison.app.workbench.diskettes;

import edison.app.workbench.drives.DriveBay;
import edison.app.workbench.drives.Loaded;
import edison.app.workbench.look.Command;
import edison.app.workbench.look.Icons;
import edison.disks.SampleDisks;
import edison.vm.diskette.Diskette;
import java.util.List;
import java.util.Optional;
import javax.swing.Action;
import javax.swing.JCheckBoxMenuItem;
import javax.swing.JComponent;
import javax.swing.JMenu;
import javax.swing.JMenuItem;
import javax.swing.JPopupMenu;

/** The manager's commands, each enabled while it applies to the choice, and their menus. */
final class DisketteCommands {
  private final DriveBay bay;
  private final Choice choice;
  private final DriveActions drives;
  private final FileActions files;

  final Command open;
  final Command run;
  final Command rename;
  final Command delete;
  final Command protect;
  final Command copy;
  final Command export;
  final Command importFiles;
  final Command newText;
  final Command check;
  final Command details;

  DisketteCommands(
      DriveBay bay,
      Choice choice,
      DriveActions drives,
      FileActions files,
      Transfers transfers,
      DisketteManager.Host host) {
    this.bay = bay;
    this.choice = choice;
    this.drives = drives;
    this.files = files;
    open = new Command("&Open File", files::open).icon(Icons.TEXT);
    run = new Command("&Run File", files::run).icon(Icons.RUN);
    rename = new Command("Rena&me…", files::rename).icon(Icons.RENAME);
    delete = new Command("De&lete…", files::delete).icon(Icons.DELETE);
    protect = new Command("&Protect", files::toggleProtection).icon(Icons.LOCK);
    copy = new Command("&Copy to the Other Drive", transfers::copyToOtherDrive).icon(Icons.COPY);
    export = new Command("E&xport…", transfers::export).icon(Icons.EXPORT);
    importFiles = new Command("&Import…", transfers::chooseAndImport).icon(Icons.IMPORT);
    newText = new Command("New &Text…", files::newText).icon(Icons.NEW);
    check = new Command("Chec&k and Repair…", () -> drives.check(choice.drive())).icon(Icons.CHECK);
    details = new Command("Pages and &Sectors", host::showDetails).icon(Icons.GRID);
    choice.follow(this::update);
  }

  /** The whole menu. The drives' submenus are filled when they open. */
  JMenu menu() {
    JMenu menu = new JMenu("Diskette");
    menu.setMnemonic('K');
    for (int drive : DriveBay.DRIVES) {
      JMenu submenu = new JMenu("Drive " + drive);
      submenu.setMnemonic(Character.forDigit(drive, 10));
      submenu.setIcon(Icons.DISKETTE.icon());
      submenu.addChangeListener(
          event -> {
            if (submenu.isSelected() && !submenu.isPopupMenuVisible()) {
              submenu.removeAll();
              driveItems(drive).forEach(submenu::add);
            }
          });
      menu.add(submenu);
    }
    menu.addSeparator();
    fileItems().forEach(menu::add);
    return menu;
  }

  List<JComponent> fileItems() {
    return List.of(
        new JMenuItem(open),
        new JMenuItem(run),
        new JPopupMenu.Separator(),
        new JMenuItem(copy),
        new JMenuItem(export),
        new JMenuItem(rename),
        new JMenuItem(protect),
        new JMenuItem(delete),
        new JPopupMenu.Separator(),
        new JMenuItem(newText),
        new JMenuItem(importFiles),
        new JMenuItem(details),
        new JMenuItem(check));
  }

  List<JComponent> driveItems(int drive) {
    Optional<Loaded> held = bay.loaded(drive);
    JMenu samples = new JMenu("Insert a Sample");
    samples.setMnemonic('S');
    for (String sample : SampleDisks.names()) {
      samples.add(new Command(sample, () -> drives.insertSample(drive, sample)));
    }
    Command tab = new Command("&Write-Protect", () -> drives.toggleProtection(drive));
    tab.selected(held.map(Loaded::isWriteProtected).orElse(false));
    tab.setEnabled(held.isPresent() && !held.get().isReadOnly());
    Command eject = eject(drive);
    eject.setEnabled(held.isPresent());
    Command undo = new Command("&Undo…", () -> drives.undo(drive));
    undo.setEnabled(isWritable(drive));
    return List.of(
        new JMenuItem(insert(drive)),
        samples,
        new JMenuItem(
            new Command(
                "&New Diskette…", () -> drives.create(drive, "work.dsk", Diskette.empty()))),
        new JMenuItem(
            new Command(
                "New S&ystem Diskette…",
                () -> drives.create(drive, "my-system.dsk", SampleDisks.system()))),
        new JPopupMenu.Separator(),
        new JMenuItem(undo),
        new JCheckBoxMenuItem(tab),
        new JMenuItem(eject));
  }

  Command insert(int drive) {
    return new Command("&Insert…", () -> drives.chooseAndInsert(drive)).icon(Icons.INSERT);
  }

  Command eject(int drive) {
    return new Command("&Eject", () -> drives.eject(drive)).icon(Icons.EJECT);
  }

  private void update() {
    int chosen = choice.files().size();
    boolean writable = isWritable(choice.drive());
    open.setEnabled(chosen > 0);
    run.setEnabled(chosen == 1);
    rename.setEnabled(chosen == 1 && writable);
    delete.setEnabled(chosen > 0 && writable);
    protect.setEnabled(chosen > 0 && writable);
    protect.putValue(Action.NAME, files.areProtected() ? "Unprotect" : "Protect");
    protect.putValue(Action.DISPLAYED_MNEMONIC_INDEX_KEY, files.areProtected() ? 2 : 0);
    copy.setEnabled(chosen > 0 && isWritable(choice.otherDrive()));
    export.setEnabled(chosen > 0);
    importFiles.setEnabled(writable);
    newText.setEnabled(writable);
    check.setEnabled(choice.loaded().isPresent());
  }

  private boolean isWritable(int drive) {
    return bay.loaded(drive).filter(held -> !held.isWriteProtected()).isPresent();
  }
}
