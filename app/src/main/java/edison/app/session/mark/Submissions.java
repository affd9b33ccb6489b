package edison.app.session.mark;

import edison.app.session.report.Refusal;
import edison.vm.host.FileProblems;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;

/**
 * Finds the programs among files, folders and zips. What lies inside a folder or a zip is a
 * stranger's: whatever is wrong with it becomes a verdict, and no link is followed.
 */
public final class Submissions implements AutoCloseable {
  static final String NO_PROGRAM = "its ending is not that of a program";
  static final String HIDDEN = "it is hidden";

  private final List<Path> excluded;
  private final Map<String, Submission> found = new TreeMap<>();
  private final Set<PassedOver> passedOver = new TreeSet<>(Comparator.comparing(PassedOver::file));
  private final List<Path> files = new ArrayList<>();
  private final List<Zip> zips = new ArrayList<>();

  private Submissions(List<Path> excluded) {
    this.excluded = excluded;
  }

  /** The excluded folders are the teacher's own, wherever they lie. */
  public static Submissions find(List<Path> paths, List<Path> excluded) {
    Submissions submissions = new Submissions(excluded);
    try {
      paths.forEach(submissions::addNamed);
      return submissions;
    } catch (Refusal refusal) {
      submissions.close();
      throw refusal;
    }
  }

  /** In the order of their paths. */
  public List<Submission> all() {
    return List.copyOf(found.values());
  }

  public List<PassedOver> passedOver() {
    return List.copyOf(passedOver);
  }

  /** The host's files that hold them. */
  public List<Path> files() {
    return List.copyOf(files);
  }

  @Override
  public void close() {
    zips.forEach(Zip::close);
  }

  private void addNamed(Path path) {
    try {
      Files.readAttributes(path, BasicFileAttributes.class, LinkOption.NOFOLLOW_LINKS);
      if (Files.isDirectory(path)) {
        addFolder(path);
      } else if (Endings.isZip(path.toString()) && isRegular(path)) {
        addNamedZip(path);
      } else {
        addProgram(path);
      }
    } catch (IOException problem) {
      throw Refusal.cannotRead(path, problem);
    }
  }

  /** A pattern of the shell names students' zips too, so a damaged one must not end the marking. */
  private void addNamedZip(Path path) {
    files.add(path);
    try {
      Zip zip = Zip.open(path, nameOf(path));
      zips.add(zip);
      add(zip.ofClass());
    } catch (IOException problem) {
      add(Zip.Contents.refused(nameOf(path), problem));
    }
  }

  private void addFolder(Path folder) throws IOException {
    List<Path> entries;
    try (Stream<Path> listed = Files.list(folder)) {
      entries = listed.sorted().toList();
    } catch (UncheckedIOException problem) {
      throw problem.getCause();
    }
    for (Path entry : entries) {
      try {
        addFound(entry);
      } catch (IOException problem) {
        add(Submission.refused(nameOf(entry), FileProblems.cause(problem)));
      }
    }
  }

  private void addFound(Path path) throws IOException {
    String name = path.getFileName().toString();
    if (isHidden(name)) {
      passOver(path, HIDDEN);
    } else if (Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS)) {
      if (isExcluded(path)) {
        passOver(path, "it holds the tests or the saved schedules");
      } else {
        addFolder(path);
      }
    } else if (Endings.isZip(name) && isRegular(path)) {
      files.add(path);
      add(Zip.ofStudent(path, nameOf(path)));
    } else if (Endings.language(name).isPresent() || Endings.isZip(name)) {
      addProgram(path);
    } else {
      passOver(path, Files.isSymbolicLink(path) ? "it is a link" : NO_PROGRAM);
    }
  }

  private void addProgram(Path path) {
    String name = nameOf(path);
    if (Files.isSymbolicLink(path)) {
      add(Submission.refused(name, "it is a link, and only the file itself can be handed in"));
    } else if (isRegular(path)) {
      files.add(path);
      add(new Submission(name, () -> Files.newInputStream(path, LinkOption.NOFOLLOW_LINKS)));
    } else {
      add(Submission.refused(name, "it is no ordinary file"));
    }
  }

  private void add(Zip.Contents contents) {
    contents.submissions().forEach(this::add);
    passedOver.addAll(contents.passedOver());
  }

  private void add(Submission submission) {
    found.put(submission.file(), submission);
  }

  private void passOver(Path path, String reason) {
    passedOver.add(new PassedOver(nameOf(path), reason));
  }

  private boolean isExcluded(Path folder) throws IOException {
    for (Path other : excluded) {
      if (Files.exists(other) && Files.isSameFile(folder, other)) {
        return true;
      }
    }
    return false;
  }

  /** Version control, editors and the zips of macOS keep copies under such names. */
  static boolean isHidden(String name) {
    return (name.startsWith(".") && !name.equals(".") && !name.equals(".."))
        || name.equals("__MACOSX");
  }

  private static boolean isRegular(Path path) {
    return Files.isRegularFile(path, LinkOption.NOFOLLOW_LINKS);
  }

  private static String nameOf(Path path) {
    return path.toString().replace(File.separatorChar, '/');
  }
}
