package edison.app.workbench.manual;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.JarURLConnection;
import java.net.URI;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** The pages of the manual, and their pictures. */
final class Manual {
  private static final String FOLDER = "/edison/app/manual/";
  private static final String ENDING = ".md";

  /** These pages lead the contents; the rest follow by folder and title. */
  private static final List<String> LEADING =
      List.of(
          "guide/first-half-hour.md",
          "guide/workbench.md",
          "guide/debugger.md",
          "guide/tutorial.md",
          "guide/language.md");

  /** A page, by the path of its file within the manual. */
  record Page(String file, String title, String markdown) {
    String folder() {
      return file.substring(0, file.indexOf('/') + 1);
    }

    @Override
    public String toString() {
      return title;
    }
  }

  private Manual() {}

  static List<Page> pages() {
    return fileNames().stream()
        .filter(name -> name.endsWith(ENDING))
        .map(Manual::read)
        .sorted(
            Comparator.comparing(Manual::rank)
                .thenComparing(Page::folder)
                .thenComparing(Page::title))
        .toList();
  }

  static Optional<URL> resource(String name) {
    return Optional.ofNullable(Manual.class.getResource(FOLDER + name));
  }

  private static int rank(Page page) {
    int index = LEADING.indexOf(page.file());
    return index < 0 ? LEADING.size() : index;
  }

  static Page read(String file) {
    try (InputStream in = Objects.requireNonNull(Manual.class.getResourceAsStream(FOLDER + file))) {
      String markdown = new String(in.readAllBytes(), UTF_8);
      String title =
          markdown.lines().filter(line -> line.startsWith("# ")).findFirst().orElse("# " + file);
      return new Page(file, title.substring(2).replace("`", ""), markdown);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  // A class loader cannot list a folder, but the archive or file system around a known page can.
  private static List<String> fileNames() {
    URL known = resource(ManualView.WORKBENCH_PAGE).orElseThrow();
    try {
      if (known.openConnection() instanceof JarURLConnection archive) {
        return archive.getJarFile().stream()
            .map(entry -> "/" + entry.getName())
            .filter(name -> name.startsWith(FOLDER))
            .map(name -> name.substring(FOLDER.length()))
            .toList();
      }
      Path top = Path.of(URI.create(known.toString()).resolve(".."));
      try (Stream<Path> files = Files.walk(top)) {
        return files.map(file -> top.toUri().relativize(file.toUri()).getPath()).toList();
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
