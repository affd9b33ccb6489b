package edison.app.workbench.document;

import static java.nio.charset.StandardCharsets.UTF_8;

import edison.compiler.source.SavedText;
import edison.compiler.source.SourceText;
import edison.compiler.source.TextFormat;
import edison.vm.host.AtomicFiles;
import edison.vm.host.FileProblems;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;

/** A text file of the host. It is written back in the encoding and with the line ends it had. */
public final class HostFile implements TextStore {
  private static final String BYTE_ORDER_MARK = "\ufeff";
  private static final String CONTROL_Z = "\u001a";

  /** Old texts may end in a run of NULs, but only other files go on behind one. */
  private static final Pattern NOT_TEXT = Pattern.compile("[^\\x00]{0,512}\\x00+[^\\x00]");

  /** The text has a character that the file's encoding lacks. */
  static final class NeedsUnicode extends IOException {
    private static final long serialVersionUID = 1L;

    NeedsUnicode(String message) {
      super(message);
    }
  }

  private final Path path;
  private TextFormat format = TextFormat.PLAIN;
  private LineEnds lineEnds = new LineEnds("");

  public HostFile(Path path) {
    this.path = canonical(path);
  }

  /** A file that takes its format from the store that the text came from. */
  static HostFile like(Optional<TextStore> origin, Path path) {
    HostFile file = new HostFile(path);
    if (origin.orElse(null) instanceof HostFile model) {
      file.format = model.format;
      file.lineEnds = model.lineEnds;
    }
    return file;
  }

  public Path path() {
    return path;
  }

  @Override
  public String name() {
    return Objects.requireNonNullElse(path.getFileName(), path).toString();
  }

  @Override
  public String location() {
    return path.toString();
  }

  @Override
  public String read() throws IOException {
    byte[] bytes = readBytes();
    SavedText saved = SavedText.decode(bytes);
    if (NOT_TEXT.matcher(saved.text()).lookingAt()) {
      throw new IOException(path + ": it is not a text");
    }
    format = saved.format();
    lineEnds = new LineEnds(withoutMarks(new String(bytes, format.charset())));
    return saved.text();
  }

  @Override
  public void write(String text) throws IOException {
    if (!format.canEncode(text) && !format.charset().equals(UTF_8)) {
      throw new NeedsUnicode("The text has characters that " + format.charset() + " lacks.");
    }
    String whole =
        (format.byteOrderMark() ? BYTE_ORDER_MARK : "")
            + lineEnds.restore(text)
            + (format.controlZ() ? CONTROL_Z : "");
    try {
      AtomicFiles.write(path, whole.getBytes(format.charset()));
    } catch (IOException e) {
      throw explained(e);
    }
  }

  @Override
  public long stamp() {
    try {
      BasicFileAttributes file = Files.readAttributes(path, BasicFileAttributes.class);
      return 31 * file.lastModifiedTime().to(TimeUnit.MICROSECONDS) + file.size();
    } catch (IOException gone) {
      return 0;
    }
  }

  @Override
  public boolean isReadOnly() {
    return Files.exists(path) && !Files.isWritable(path);
  }

  @Override
  public String format() {
    return format.charset().name() + "   " + format.lineEnd();
  }

  HostFile turnToUnicode() {
    format = format.inUtf8();
    return this;
  }

  private byte[] readBytes() throws IOException {
    // Reading a pipe or a device could wait for ever.
    if (Files.exists(path) && !Files.isRegularFile(path)) {
      throw new IOException(path + ": it is not an ordinary file");
    }
    try {
      if (Files.size(path) > SourceText.MAX_LENGTH) {
        throw new IOException("a text may have at most " + (SourceText.MAX_LENGTH >> 20) + " MB");
      }
      return Files.readAllBytes(path);
    } catch (IOException e) {
      throw explained(e);
    }
  }

  private String withoutMarks(String whole) {
    int start = whole.startsWith(BYTE_ORDER_MARK) ? 1 : 0;
    return whole.substring(start, whole.length() - (format.controlZ() ? 1 : 0));
  }

  private IOException explained(IOException problem) {
    return new IOException(path + ": " + FileProblems.cause(problem), problem);
  }

  // Two tabs on one file, reached by two names, would overwrite each other.
  private static Path canonical(Path path) {
    try {
      return path.toRealPath();
    } catch (IOException notYetThere) {
      Path absolute = path.toAbsolutePath().normalize();
      Path folder = absolute.getParent();
      return folder == null ? absolute : canonical(folder).resolve(absolute.getFileName());
    }
  }
}
