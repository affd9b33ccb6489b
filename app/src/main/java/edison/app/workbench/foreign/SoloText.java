package edison.app.workbench.foreign;

import edison.app.session.drives.SoloFile;
import edison.app.workbench.document.TextStore;
import edison.vm.diskette.ForeignImage;
import edison.vm.solo.SoloDisk;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;

/** A text of a Solo disk, as it was when it was opened. It can only be saved elsewhere. */
public record SoloText(Path image, String title, SoloFile file) implements TextStore {
  private static final String SEPARATOR = " (Solo): ";

  static SoloText of(Path image, SoloDisk disk, SoloDisk.Entry entry) throws IOException {
    return new SoloText(image, entry.name(), SoloFile.read(disk, entry, Optional.empty()));
  }

  /** The text that has a {@link #location}, if that is on a Solo disk. */
  public static Optional<TextStore> at(String location) throws IOException {
    int split = location.lastIndexOf(SEPARATOR);
    if (split < 0) {
      return Optional.empty();
    }
    Path image = Path.of(location.substring(0, split));
    Optional<SoloDisk> disk =
        ForeignImage.read(image, false).flatMap(read -> SoloDisk.of(read.disk()));
    Optional<SoloDisk.Entry> entry =
        disk.flatMap(solo -> solo.find(location.substring(split + SEPARATOR.length())));
    return entry.isPresent()
        ? Optional.of(of(image, disk.orElseThrow(), entry.get()))
        : Optional.empty();
  }

  @Override
  public String name() {
    return file.hostName();
  }

  @Override
  public String location() {
    return image + SEPARATOR + title;
  }

  @Override
  public String read() {
    return file.content().replaceAll("\r\n?", "\n");
  }

  @Override
  public void write(String text) throws IOException {
    throw new IOException("only Solo itself can write on its disk");
  }

  @Override
  public long stamp() {
    return 0;
  }

  @Override
  public boolean isReadOnly() {
    return true;
  }

  @Override
  public String format() {
    return "Solo text";
  }
}
