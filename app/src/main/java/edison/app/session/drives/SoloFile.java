package edison.app.session.drives;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import edison.vm.solo.SoloDisk;
import java.io.IOException;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * A file of a Solo disk on its way to the host.
 *
 * @param content a character for each byte
 */
public record SoloFile(String hostName, String content) implements HostCopy {
  /** Solo's catalog does not tell its two Pascals apart, but only one has these types. */
  private static final Pattern SYSTEM_TYPE = Pattern.compile("=\\s*(PROCESS|MONITOR)\\b");

  /** Unless a kind is chosen, the catalog decides. */
  public static SoloFile read(SoloDisk disk, SoloDisk.Entry entry, Optional<FileKind> chosen)
      throws IOException {
    String name = entry.name().replaceAll("[^A-Za-z0-9]", "_");
    FileKind listed = entry.kind() == SoloDisk.Kind.TEXT ? FileKind.TEXT : FileKind.CODE;
    if (chosen.orElse(listed) == FileKind.CODE) {
      return new SoloFile(name + ".bin", new String(disk.bytes(entry), ISO_8859_1));
    }
    String text = disk.text(entry);
    return new SoloFile(name + (SYSTEM_TYPE.matcher(text).find() ? ".cpas" : ".txt"), text);
  }

  @Override
  public byte[] bytes() {
    return content.getBytes(ISO_8859_1);
  }
}
