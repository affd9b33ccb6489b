package edison.disks.build;

import edison.compiler.registry.Languages;
import edison.disks.SampleDisks;
import edison.disks.prefix.Binding;
import edison.disks.prefix.BindingException;
import edison.disks.prefix.Service;
import edison.vm.code.InvalidCodeException;
import edison.vm.diskette.Diskette;
import edison.vm.diskette.FileName;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Lists the examples, and puts the Edison ones on diskettes, each as a text and as a command. */
final class ExamplesBuild {
  /** Room for the user's first programs. */
  private static final int SPARE_PAGES = 24;

  private static final int SPARE_ENTRIES = 5;

  private final Path folder;
  private final Products products;

  ExamplesBuild(Path folder, Products products) {
    this.folder = folder;
    this.products = products;
  }

  void build() throws IOException {
    Set<String> names = namesInCourseOrder();
    products.add("examples.txt", String.join("\n", names));
    Shelf shelf = new Shelf(SPARE_PAGES, SPARE_ENTRIES);
    for (String name : names) {
      if (name.endsWith(".edison")) {
        store(folder.resolve(name), shelf);
      }
    }
    List<Diskette> diskettes = shelf.diskettes();
    for (int i = 0; i < diskettes.size(); i++) {
      products.addDiskette(SampleDisks.EXAMPLES + (i == 0 ? "" : i + 1), diskettes.get(i));
    }
  }

  /** Those that {@code course.txt} names come first. */
  private Set<String> namesInCourseOrder() throws IOException {
    Set<String> names = new LinkedHashSet<>();
    Path course = folder.resolve("course.txt");
    if (Files.exists(course)) {
      for (String name : Files.readString(course).strip().split("\\s+", -1)) {
        if (!Files.isRegularFile(folder.resolve(name))) {
          throw new BuildException(course + ": there is no example " + name);
        }
        names.add(name);
      }
    }
    for (Path file : SourceFiles.in(folder)) {
      String name = SourceFiles.nameIn(folder, file);
      if (!name.startsWith(SampleDisks.ASSIGNMENTS + "/")
          && Languages.forFile(name).endings().stream().anyMatch(name::endsWith)) {
        names.add(name);
      }
    }
    return names;
  }

  private void store(Path file, Shelf shelf) throws IOException {
    WholeText text = new WholeText(file, folder);
    String name = FileName.fromHostName(file.getFileName().toString()).toString();
    try {
      Binding binding = Binding.of(text.compile());
      if (binding.services().stream().anyMatch(some -> some.name().equals(Service.CHOICE.name()))) {
        // It is meant for the search, and the operating system has no such service.
        return;
      }
      DiskFile command = DiskFile.ofCode(name, binding.asCommand());
      shelf.store(command, DiskFile.textOf(name, text.text()));
    } catch (BindingException | InvalidCodeException problem) {
      throw new BuildException(file + ": " + problem.getMessage());
    }
  }
}
