package edison.disks;

import static java.nio.charset.StandardCharsets.UTF_8;

import edison.vm.code.InvalidCodeException;
import edison.vm.code.ObjectCode;
import edison.vm.diskette.Diskette;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;

/** The diskettes and texts that come with the product. Each call gives a diskette of its own. */
public final class SampleDisks {
  public static final String SYSTEM = "system";
  public static final String EXAMPLES = "examples";

  /** The folder among the examples that holds tests and answers to mark, which are no lessons. */
  public static final String ASSIGNMENTS = "assignments";

  /** The source diskettes have this name and a number, from 1. */
  public static final String SOURCES = "sources";

  private SampleDisks() {}

  /** The names of the sample diskettes, the system diskette first. */
  public static List<String> names() {
    return text("built/diskettes.txt").lines().toList();
  }

  /** The diskette that has one of the {@link #names}. */
  public static Diskette diskette(String name) {
    try {
      return Diskette.fromImage(bytes("built/" + name + ".dsk"));
    } catch (IOException problem) {
      throw new UncheckedIOException(problem);
    }
  }

  /** Kernel, operating system and commands. */
  public static Diskette system() {
    return diskette(SYSTEM);
  }

  /** The first of the diskettes that hold the Edison examples, as texts and as commands. */
  public static Diskette examples() {
    return diskette(EXAMPLES);
  }

  /** The diskettes that hold the texts of kernel, system and commands. */
  public static List<Diskette> sources() {
    return names().stream()
        .filter(name -> name.startsWith(SOURCES))
        .map(SampleDisks::diskette)
        .toList();
  }

  /** The kernel: what a PDP-11's store holds from address 0. */
  public static byte[] kernel() {
    return bytes("built/kernel.bin");
  }

  /** The object file of the system, the runner or a command. */
  public static ObjectCode code(String name) {
    try {
      return ObjectCode.read(bytes("built/code/" + name + ".code"));
    } catch (InvalidCodeException problem) {
      throw new IllegalStateException(problem);
    }
  }

  /** The declarations and the heading that a command starts with. The build itself needs them. */
  public static String prefixText() {
    return text("system/parts/standard/declarations.edison")
        + "proc prefix(\n"
        + text("system/parts/standard/parameters.edison");
  }

  /** The text of the kernel, the system, the runner, the prefix or a command, its parts joined. */
  public static String wholeText(String name) {
    return text("built/texts/" + name);
  }

  /** The file names of the example programs, such as {@code hello.edison}, in course order. */
  public static List<String> exampleNames() {
    return text("built/examples.txt").lines().toList();
  }

  public static String exampleText(String fileName) {
    return text("examples/" + fileName);
  }

  private static String text(String resource) {
    return new String(bytes(resource), UTF_8);
  }

  private static byte[] bytes(String resource) {
    try (InputStream input = SampleDisks.class.getResourceAsStream(resource)) {
      if (input == null) {
        throw new IllegalArgumentException("the samples do not include " + resource);
      }
      return input.readAllBytes();
    } catch (IOException problem) {
      throw new UncheckedIOException(problem);
    }
  }
}
