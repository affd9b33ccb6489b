package edison.disks.build;

import edison.vm.diskette.Diskette;
import edison.vm.diskette.FileName;
import edison.vm.diskette.Geometry;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** As many diskettes as it takes to hold some files. */
final class Shelf {
  private final int sparePages;
  private final int spareEntries;
  private final List<Diskette> diskettes = new ArrayList<>();
  private final Set<FileName> names = new HashSet<>();

  /** A diskette takes no more once it would be left with less room than this. */
  Shelf(int sparePages, int spareEntries) {
    this.sparePages = sparePages;
    this.spareEntries = spareEntries;
  }

  /** Puts files together on the first diskette that has room for them. */
  void store(DiskFile... files) throws IOException {
    int pages = 0;
    for (DiskFile file : files) {
      pages += file.content().pages();
      if (!names.add(file.name())) {
        throw new BuildException("two files would be called " + file.name());
      }
    }
    Diskette diskette = withRoomFor(pages, files.length);
    for (DiskFile file : files) {
      file.addTo(diskette);
    }
  }

  List<Diskette> diskettes() {
    return List.copyOf(diskettes);
  }

  private Diskette withRoomFor(int pages, int entries) {
    for (Diskette diskette : diskettes) {
      if (diskette.freePages() >= pages + sparePages
          && diskette.entries().size() + entries + spareEntries <= Geometry.MAX_FILES) {
        return diskette;
      }
    }
    Diskette diskette = Diskette.empty();
    diskettes.add(diskette);
    return diskette;
  }
}
