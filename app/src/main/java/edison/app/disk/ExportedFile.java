package edison.app.disk;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import edison.vm.diskette.FileContent;
import edison.vm.diskette.FileName;
import java.util.Optional;

/** A file of a diskette on its way to the host. */
public record ExportedFile(FileName name, FileContent content, FileKind kind) {

  /** Unless a kind is chosen, the content decides. */
  public static ExportedFile of(FileName name, FileContent content, Optional<FileKind> chosen) {
    return new ExportedFile(
        name, content, chosen.orElse(content.isText() ? FileKind.TEXT : FileKind.CODE));
  }

  /** A name that stays inside any folder. Code gets the ending that {@code edison run} expects. */
  public String hostName() {
    return name.toHostName() + (kind == FileKind.CODE ? ".code" : "");
  }

  public byte[] bytes() {
    return kind == FileKind.TEXT ? content.text().getBytes(ISO_8859_1) : content.bytes();
  }
}
