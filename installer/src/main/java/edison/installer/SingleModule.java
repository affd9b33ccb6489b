package edison.installer;

import static java.util.stream.Collectors.joining;

import java.io.File;
import java.io.IOException;
import java.lang.module.ModuleFinder;
import java.lang.module.ModuleReference;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** Makes one module of the runnable jar, libraries and all, so that jlink can take it in. */
final class SingleModule {
  static final String NAME = "edison";
  static final String MAIN_CLASS = "edison.app.Main";
  static final String ENTRY = NAME + "/" + MAIN_CLASS;

  /** The last two are found as services: screen readers, and the older text encodings. */
  private static final List<String> REQUIRED =
      List.of("java.desktop", "java.logging", "jdk.accessibility", "jdk.charsets");

  private SingleModule() {}

  static Path write(Build build) throws IOException {
    Path folder = Folders.renew(build.work().resolve("module"));
    Path jar = Files.copy(build.jar(), folder.resolve(NAME + ".jar"));
    Path declaration = Files.writeString(folder.resolve("module-info.java"), declaration(jar));
    Tool.ofJdk("javac")
        .with("-nowarn", "--patch-module", NAME + "=" + jar)
        .with("-d", folder)
        .with(declaration.toString())
        .run();
    Tool.ofJdk("jar")
        .with("--update", "--main-class", MAIN_CLASS, "--module-version", build.version())
        .with("--file", jar)
        .with("-C", folder.toString(), "module-info.class")
        .run();
    return jar;
  }

  /** It is open because the libraries read the program's resources and fields by reflection. */
  private static String declaration(Path jar) throws IOException {
    StringBuilder text = new StringBuilder("open module " + NAME + " {\n");
    REQUIRED.forEach(module -> text.append("  requires " + module + ";\n"));
    Set<String> used = servicesThatLibrariesUse();
    try (FileSystem entries = FileSystems.newFileSystem(jar)) {
      for (Path file : Folders.filesIn(entries.getPath("META-INF/services"))) {
        used.add(file.getFileName().toString());
        text.append("  provides " + file.getFileName() + " with " + providers(file) + ";\n");
      }
    }
    used.forEach(service -> text.append("  uses " + service + ";\n"));
    return text.append("}\n").toString();
  }

  /** A module may look only for the services that it declares, and the jar has lost that list. */
  private static Set<String> servicesThatLibrariesUse() {
    Set<String> services = new TreeSet<>();
    for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
      if (entry.endsWith(".jar")) {
        for (ModuleReference library : ModuleFinder.of(Path.of(entry)).findAll()) {
          services.addAll(library.descriptor().uses());
        }
      }
    }
    return services;
  }

  private static String providers(Path file) throws IOException {
    return Files.readAllLines(file).stream()
        .map(line -> line.replaceFirst("#.*", "").strip())
        .filter(name -> !name.isEmpty())
        .distinct()
        .collect(joining(", "));
  }
}
