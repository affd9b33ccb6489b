package edison.disks.build;

import edison.disks.SampleDisks;
import java.io.IOException;
import java.nio.file.Path;

/** Makes the sample diskettes of their texts. The same texts always give the same bytes. */
public final class BuildDisks {
  private BuildDisks() {}

  /** Takes the folder that holds {@code system} and {@code examples}, and that of the classes. */
  public static void main(String[] arguments) throws IOException {
    if (arguments.length != 2) {
      throw new BuildException("usage: BuildDisks SAMPLE_DISKS_FOLDER CLASS_FOLDER");
    }
    Path built = Path.of(arguments[1], SampleDisks.class.getPackageName().split("\\.", -1));
    build(Path.of(arguments[0])).writeTo(built.resolve("built"));
  }

  static Products build(Path sources) throws IOException {
    Products products = new Products();
    SystemBuild system = new SystemBuild(sources.resolve("system"), products);
    products.addDiskette(SampleDisks.SYSTEM, system.build());
    new ExamplesBuild(sources.resolve("examples"), products).build();
    int number = 0;
    for (var diskette : system.sourceDiskettes()) {
      products.addDiskette(SampleDisks.SOURCES + ++number, diskette);
    }
    return products;
  }
}
