package edison.app.session.drives;

import edison.compiler.source.SavedText;
import edison.vm.diskette.AsciiText;
import edison.vm.diskette.FileContent;
import edison.vm.diskette.FileName;
import edison.vm.diskette.Geometry;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * A host file on its way to a diskette.
 *
 * @param warning what the user should know of characters that had to be replaced
 */
public record ImportedFile(Path source, FileContent content, Optional<String> warning) {
  /** More than the text of a whole diskette takes in any encoding. */
  private static final int MOST_BYTES = 10 * Geometry.FILE_PAGES * Geometry.PAGE_WORDS;

  /** Unless a kind is chosen, the content decides. */
  public static ImportedFile read(Path source, Optional<FileKind> chosen) throws IOException {
    byte[] bytes = bytesOf(source);
    String text = SavedText.decode(bytes).text();
    if (chosen.orElse(isText(text) ? FileKind.TEXT : FileKind.CODE) == FileKind.CODE) {
      return new ImportedFile(source, FileContent.ofBytes(bytes), Optional.empty());
    }
    AsciiText ascii = AsciiText.of(text);
    return new ImportedFile(
        source, FileContent.ofText(ascii.text()), warning(ascii.replacements()));
  }

  /** The catalog name that is nearest to the host's. */
  public FileName name() {
    return FileName.fromHostName(hostName());
  }

  /** Whether that name differs by more than letter case and ending. */
  public boolean isRenamed() {
    String stem = hostName().replaceFirst("(?<=.)\\.[^.]*$", "");
    return !stem.toLowerCase(Locale.ROOT).equals(name().toString());
  }

  private String hostName() {
    return source.getFileName().toString();
  }

  private static byte[] bytesOf(Path source) throws IOException {
    if (Files.isDirectory(source)) {
      throw new FileSystemException(source.toString(), null, "it is a folder");
    }
    try (InputStream input = Files.newInputStream(source)) {
      byte[] bytes = input.readNBytes(MOST_BYTES + 1);
      if (bytes.length > MOST_BYTES) {
        throw new FileSystemException(
            source.toString(),
            null,
            "it is too large: a diskette holds %s words"
                .formatted(Geometry.FILE_PAGES * Geometry.PAGE_WORDS));
      }
      return bytes;
    }
  }

  /**
   * Any bytes decode somehow, and words of code can pass for UTF-16, so a text must also be mostly
   * ASCII.
   */
  private static boolean isText(String text) {
    long ascii = text.chars().filter(FileContent::isTextCharacter).count();
    return 2 * ascii >= text.length()
        && text.chars().allMatch(c -> c > '~' || FileContent.isTextCharacter(c));
  }

  private static Optional<String> warning(List<AsciiText.Replacement> replacements) {
    if (replacements.isEmpty()) {
      return Optional.empty();
    }
    AsciiText.Replacement first = replacements.get(0);
    String others = replacements.size() == 1 ? "" : ", the first of " + replacements.size();
    return Optional.of(
        "a diskette holds only ASCII: on line %s, '%s' became '%s'%s"
            .formatted(first.line(), first.original(), first.substitute(), others));
  }
}
