package edison.app.workbench.diskettes;

import edison.app.workbench.drives.DriveBay;
import edison.app.workbench.drives.Loaded;
import edison.vm.diskette.CatalogEntry;
import edison.vm.diskette.FileName;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The drive and the files that commands apply to. Every view shows the same choice. */
final class Choice {
  private final DriveBay bay;
  private final List<Runnable> listeners = new ArrayList<>();
  private int drive;
  private List<FileName> names = List.of();

  Choice(DriveBay bay) {
    this.bay = bay;
  }

  int drive() {
    return drive;
  }

  int otherDrive() {
    return 1 - drive;
  }

  Optional<Loaded> loaded() {
    return bay.loaded(drive);
  }

  /** Those of the chosen files that still exist. */
  List<CatalogEntry> files() {
    return loaded().stream()
        .flatMap(held -> names.stream().flatMap(name -> held.diskette().find(name).stream()))
        .toList();
  }

  List<FileName> names() {
    return files().stream().map(CatalogEntry::name).toList();
  }

  void choose(int newDrive, List<FileName> newNames) {
    if (newDrive != drive || !newNames.equals(names)) {
      drive = newDrive;
      names = List.copyOf(newNames);
      announce();
    }
  }

  void chooseDrive(int newDrive) {
    choose(newDrive, newDrive == drive ? names : List.of());
  }

  /** Runs the listener now, and whenever the choice or a diskette changes. */
  void follow(Runnable listener) {
    listeners.add(listener);
    listener.run();
  }

  void announce() {
    List.copyOf(listeners).forEach(Runnable::run);
  }
}
