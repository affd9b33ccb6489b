package edison.app.session.mark;

import static java.nio.charset.StandardCharsets.UTF_8;

import edison.app.session.report.Refusal;
import edison.vm.host.FileProblems;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/**
 * The submissions in a zip. No file is made under a name that it holds, and no size that it claims
 * is believed.
 */
final class Zip implements AutoCloseable {
  /** A student's own zip, with those inside it, may hold this many files and this many programs. */
  static final int MOST_FILES = 2000;

  static final int MOST_PROGRAMS = 50;

  /** It may unpack to this much, counting only programs and zips. */
  static final int MOST_BYTES = 16 << 20;

  private static final int DEEPEST = 3;

  private final ZipFile file;
  private final String name;

  /** What was found. */
  record Contents(List<Submission> submissions, List<PassedOver> passedOver) {
    Contents() {
      this(new ArrayList<>(), new ArrayList<>());
    }

    /** One verdict for a whole zip. */
    static Contents refused(String name, IOException problem) {
      String reason =
          problem instanceof ZipException || problem instanceof EOFException
              ? "it is damaged, encrypted or no zip at all"
              : FileProblems.cause(problem);
      return new Contents(List.of(Submission.refused(name, reason)), List.of());
    }

    private void add(Contents more) {
      submissions.addAll(more.submissions);
      passedOver.addAll(more.passedOver);
    }
  }

  /** What is left of the limits on one student's zip. */
  private static final class Allowance {
    private int files;
    private int programs;
    private long bytes;

    void check() throws IOException {
      if (files > MOST_FILES || programs > MOST_PROGRAMS || bytes > MOST_BYTES) {
        throw new IOException(
            String.format(
                Locale.ROOT,
                "a student's zip may hold at most %,d files, %d programs and %d MB;"
                    + " that of a class must be named by itself",
                MOST_FILES,
                MOST_PROGRAMS,
                MOST_BYTES >> 20));
      }
    }
  }

  private Zip(ZipFile file, String name) {
    this.file = file;
    this.name = name;
  }

  static Zip open(Path path, String name) throws IOException {
    try {
      return new Zip(new ZipFile(path.toFile(), UTF_8), name);
    } catch (ZipException perhapsOtherNames) {
      // Windows writes names in the code page of DOS.
      return new Zip(new ZipFile(path.toFile(), Charset.forName("IBM437")), name);
    }
  }

  /** Reads the programs at once, since a class can have more zips than a process may hold open. */
  static Contents ofStudent(Path path, String name) {
    try (Zip zip = open(path, name)) {
      return zip.unpack(new Allowance(), 1);
    } catch (IOException problem) {
      return Contents.refused(name, problem);
    }
  }

  /** Any number of submissions, which can be read for as long as the zip is open. */
  Contents ofClass() throws IOException {
    Contents contents = new Contents();
    for (Map.Entry<String, ZipEntry> entry : wanted(contents).entrySet()) {
      String inner = entry.getKey();
      if (Endings.isZip(inner)) {
        try {
          contents.add(unpackInner(inner, entry.getValue(), new Allowance(), 1));
        } catch (IOException problem) {
          contents.add(Contents.refused(inner, problem));
        }
      } else {
        contents.submissions.add(
            new Submission(inner, () -> file.getInputStream(entry.getValue())));
      }
    }
    return contents;
  }

  private Contents unpack(Allowance used, int depth) throws IOException {
    used.files += file.size();
    used.check();
    Contents contents = new Contents();
    for (Map.Entry<String, ZipEntry> entry : wanted(contents).entrySet()) {
      String inner = entry.getKey();
      if (Endings.isZip(inner)) {
        contents.add(unpackInner(inner, entry.getValue(), used, depth + 1));
      } else {
        used.programs++;
        byte[] bytes = read(entry.getValue(), Submission.MOST_BYTES, used);
        contents.submissions.add(Submission.of(inner, bytes));
      }
    }
    return contents;
  }

  private Contents unpackInner(String inner, ZipEntry entry, Allowance used, int depth)
      throws IOException {
    if (depth > DEEPEST) {
      throw new IOException("zips may lie at most " + DEEPEST + " deep in one another");
    }
    byte[] bytes = read(entry, MOST_BYTES, used);
    Path scratch = scratchCopy(bytes);
    try (Zip zip = open(scratch, inner)) {
      return zip.unpack(used, depth);
    } finally {
      Files.delete(scratch);
    }
  }

  /** A full disk is the host's trouble, and must not become a student's mark. */
  private static Path scratchCopy(byte[] bytes) {
    try {
      return Files.write(Files.createTempFile("edison", ".zip"), bytes);
    } catch (IOException problem) {
      throw Refusal.unusable("cannot write a scratch file: " + FileProblems.cause(problem));
    }
  }

  /** Reads a byte more than the most, if there is one, so that the excess shows. */
  private byte[] read(ZipEntry entry, int most, Allowance used) throws IOException {
    try (InputStream in = file.getInputStream(entry)) {
      byte[] bytes = in.readNBytes(most + 1);
      used.bytes += bytes.length;
      used.check();
      return bytes;
    }
  }

  /** The programs and zips by their whole names. The rest is accounted for in the contents. */
  private Map<String, ZipEntry> wanted(Contents contents) throws IOException {
    Map<String, ZipEntry> wanted = new TreeMap<>();
    Set<String> doubled = new TreeSet<>();
    for (ZipEntry entry : entries()) {
      String path = entry.getName().replace('\\', '/');
      Optional<String> hidden = hiddenPart(path);
      if (hidden.isPresent()) {
        contents.passedOver.add(new PassedOver(name + hidden.get(), Submissions.HIDDEN));
      } else if (Endings.isZip(path) || Endings.language(path).isPresent()) {
        if (wanted.put(name + "/" + path, entry) != null) {
          doubled.add(name + "/" + path);
        }
      } else if (!path.endsWith("/")) {
        contents.passedOver.add(new PassedOver(name + "/" + path, Submissions.NO_PROGRAM));
      }
    }
    for (String twice : doubled) {
      wanted.remove(twice);
      contents.submissions.add(Submission.refused(twice, "the zip holds two files of this name"));
    }
    return wanted;
  }

  private List<? extends ZipEntry> entries() throws ZipException {
    try {
      return file.stream().toList();
    } catch (IllegalArgumentException undecodable) {
      throw new ZipException(undecodable.getMessage());
    }
  }

  /** The path as far as its first hidden name, behind a slash. */
  private static Optional<String> hiddenPart(String path) {
    StringBuilder start = new StringBuilder();
    for (String part : path.split("/", -1)) {
      start.append('/').append(part);
      if (Submissions.isHidden(part)) {
        return Optional.of(start.toString());
      }
    }
    return Optional.empty();
  }

  @Override
  public void close() {
    try {
      file.close();
    } catch (IOException nothingWasWritten) {
      // All that was wanted has been read.
    }
  }
}
