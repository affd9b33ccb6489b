package edison.installer;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * A trimmed Java runtime with the program, its JVM options and its shared classes built in.
 *
 * <p>Java 17 ties an archive of shared classes to the path and date of each jar. Classes in the
 * runtime's own image are free of that, so this archive works wherever the runtime is put.
 */
final class JavaRuntime {
  /** The classes that these commands load are the ones that get shared. */
  private static final List<String> TRAINING_RUNS =
      List.of(
          "run hello.edison",
          "run files.edison",
          "run --engine pdp11 hello.edison",
          "check hello.edison",
          "compile --command hello.edison -o hello.code",
          "disk new --system system.dsk",
          "disk put system.dsk hello.code",
          "disk list system.dsk",
          "boot system.dsk",
          "--help");

  private JavaRuntime() {}

  static void link(Build build) throws IOException {
    Tool.ofJdk("jlink")
        .with("--module-path", SingleModule.write(build))
        .with("--add-modules", SingleModule.NAME)
        .with("--add-options=" + String.join(" ", options(build)))
        .with(trimming())
        .with("--output", build.runtime())
        .run();
    Path classList = Files.write(build.work().resolve("classes.txt"), loadedClasses(build));
    Tool.in(build.runtime(), "java")
        .with("-Xshare:dump", "--add-modules", SingleModule.NAME)
        .with("-XX:SharedClassListFile=" + classList)
        .run();
  }

  /** Line numbers stay, for reports of faults. Only Linux has symbols inside its libraries. */
  private static String[] trimming() {
    String symbols =
        System.getProperty("os.name").equals("Linux")
            ? "--strip-native-debug-symbols=exclude-debuginfo-files"
            : "--exclude-files=**.pdb,**.dSYM/**";
    return new String[] {"--no-header-files", "--no-man-pages", symbols};
  }

  private static List<String> options(Build build) throws IOException {
    return Files.readAllLines(build.jvmOptions()).stream()
        .filter(line -> line.startsWith("-"))
        .map(option -> option.replace("ALL-UNNAMED", SingleModule.NAME))
        .toList();
  }

  private static Set<String> loadedClasses(Build build) throws IOException {
    Path stage = Folders.renew(build.work().resolve("training"));
    Folders.copy(build.payload().resolve(Payload.EXAMPLES), stage);
    Path keys = Files.writeString(stage.resolve("keys"), "shello\n");
    ProcessBuilder surroundings =
        new ProcessBuilder()
            .directory(stage.toFile())
            .redirectInput(keys.toFile())
            .redirectOutput(Redirect.DISCARD)
            .redirectError(Redirect.INHERIT);
    Set<String> classes = new LinkedHashSet<>();
    for (String command : TRAINING_RUNS) {
      Tool.in(build.runtime(), "java")
          .with("-XX:DumpLoadedClassList=loaded", "--module", SingleModule.ENTRY)
          .with(command.split(" ", -1))
          .run(surroundings);
      for (String line : Files.readAllLines(stage.resolve("loaded"))) {
        // Each run numbers its classes afresh, and the numbers are optional.
        classes.add(line.replaceFirst(" id: \\d+$", ""));
      }
    }
    return classes;
  }
}
