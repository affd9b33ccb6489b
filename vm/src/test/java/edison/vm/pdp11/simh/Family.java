package edison.vm.pdp11.simh;

import java.nio.file.Path;

/** The two kinds of random sequence. */
enum Family {
  /** In kernel mode, with mapping off. */
  UNMAPPED("sequences.txt", "64k", 0160000),

  /** In both modes, under a {@link RandomMap}. */
  MAPPED("mapped-sequences.txt", "256k", 0760000);

  final String simhStore;
  final int storeBytes;
  private final String fileName;

  Family(String fileName, String simhStore, int storeBytes) {
    this.fileName = fileName;
    this.simhStore = simhStore;
    this.storeBytes = storeBytes;
  }

  Path recorded(Path root) {
    return root.resolve("vm/src/test/resources/edison/vm/pdp11/simh").resolve(fileName);
  }
}
