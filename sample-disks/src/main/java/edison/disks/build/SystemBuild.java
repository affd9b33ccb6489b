package edison.disks.build;

import edison.vm.code.ObjectCode;
import edison.vm.diskette.Diskette;
import edison.vm.diskette.FileContent;
import edison.vm.diskette.FileName;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** Makes the system diskette, and the diskettes that hold the texts of everything on it. */
final class SystemBuild {
  /** Room for the code that is compiled from the texts. */
  private static final int SPARE_PAGES = 48;

  private static final int SPARE_ENTRIES = 12;

  private final Path folder;
  private final Products products;
  private final Diskette diskette = Diskette.empty();
  private final Shelf sources = new Shelf(SPARE_PAGES, SPARE_ENTRIES);

  SystemBuild(Path folder, Products products) {
    this.folder = folder;
    this.products = products;
  }

  Diskette build() throws IOException {
    shipKernel(folder.resolve("kernel.alva"));
    ObjectCode system = ship(folder.resolve("system.edison"));
    diskette.writeSystem(FileName.of("system"), DiskFile.ofCode("system", system).content());
    compile(folder.resolve("runner.edison"));
    for (Path command : SourceFiles.in(folder.resolve("commands"))) {
      addProtected(DiskFile.ofCode(SourceFiles.stemOf(command), ship(command)));
    }
    addProtected(DiskFile.named("prefix", wholeText(folder.resolve("parts/prefix.edison")).text()));
    for (Path text : SourceFiles.in(folder.resolve("texts"))) {
      addProtected(DiskFile.named(SourceFiles.stemOf(text), wholeText(text).text()));
    }
    return diskette;
  }

  List<Diskette> sourceDiskettes() {
    return sources.diskettes();
  }

  private void shipKernel(Path file) throws IOException {
    WholeText text = wholeText(file);
    byte[] image = text.assemble();
    sources.store(DiskFile.textOf(SourceFiles.stemOf(file), text.text()));
    products.addKernel(image);
    diskette.writeKernel(FileContent.ofBytes(image));
  }

  /** Compiles a program whose text goes on a source diskette. */
  private ObjectCode ship(Path file) throws IOException {
    sources.store(DiskFile.textOf(SourceFiles.stemOf(file), wholeText(file).text()));
    return compile(file);
  }

  private ObjectCode compile(Path file) throws IOException {
    ObjectCode code = wholeText(file).compile().program().orElseThrow().code();
    products.addCode(SourceFiles.stemOf(file), code);
    return code;
  }

  private WholeText wholeText(Path file) throws IOException {
    WholeText text = new WholeText(file, folder.resolve("parts"));
    products.addWholeText(SourceFiles.stemOf(file), text.text());
    return text;
  }

  private void addProtected(DiskFile file) throws IOException {
    file.addTo(diskette);
    diskette.setProtected(file.name(), true);
  }
}
