package edison.app.session.drives;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import edison.vm.diskette.Diskette;
import edison.vm.diskette.DisketteException;
import edison.vm.diskette.FileContent;
import edison.vm.diskette.FileName;
import edison.vm.diskette.Finding;
import java.util.List;
import java.util.Optional;

/**
 * A file of a diskette on its way to the host.
 *
 * @param doubts why its content may be wrong, a sentence each
 */
public record ExportedFile(FileName name, FileContent content, FileKind kind, List<String> doubts)
    implements HostCopy {

  /** Unless a kind is chosen, the content decides. */
  public static ExportedFile read(Diskette diskette, FileName name, Optional<FileKind> chosen)
      throws DisketteException {
    FileKind seeming = diskette.isText(name) ? FileKind.TEXT : FileKind.CODE;
    List<String> doubts =
        diskette.check().stream()
            .filter(finding -> finding.concerns(name))
            .map(Finding::description)
            .toList();
    return new ExportedFile(name, diskette.read(name), chosen.orElse(seeming), doubts);
  }

  /** Code gets the ending that {@code edison run} expects. */
  @Override
  public String hostName() {
    return name.toHostName() + (kind == FileKind.CODE ? ".code" : "");
  }

  @Override
  public byte[] bytes() {
    return kind == FileKind.TEXT ? content.text().getBytes(ISO_8859_1) : content.bytes();
  }
}
