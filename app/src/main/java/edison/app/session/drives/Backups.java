package edison.app.session.drives;

import static java.nio.charset.StandardCharsets.UTF_8;

import edison.app.home.UserFolders;
import edison.vm.diskette.Diskette;
import edison.vm.diskette.ImageFile;
import edison.vm.host.AtomicFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.CRC32;

/**
 * Earlier states of the user's diskettes, as images in one folder. A copy of {@code work.dsk} is
 * called {@code work-1a2b3c4d-17.dsk}: a check sum of the image's path tells namesakes apart, and
 * the number orders all copies, whatever the clock says.
 */
public record Backups(Path folder) {
  public static final int MOST_PER_IMAGE = 10;
  public static final int MOST_IN_ALL = 100;

  private static final Pattern COPY_NAME =
      Pattern.compile("(.*-[0-9a-f]{8})-(\\d{1,18})\\.(dsk|imd)");

  /** One earlier state. Its {@code owner} stands for the image. */
  public record Copy(Path file, String owner, long number) {
    public Diskette read() throws IOException {
      return ImageFile.read(file);
    }

    /** When it was made, in local time. */
    public String time() throws IOException {
      return DateTimeFormatter.ofPattern("yyyy-MM-dd HH:mm:ss")
          .format(Files.getLastModifiedTime(file).toInstant().atZone(ZoneId.systemDefault()));
    }
  }

  public static Backups ofThisUser() {
    return in(UserFolders.ofThisUser());
  }

  public static Backups in(UserFolders folders) {
    return new Backups(folders.data().resolve("backups"));
  }

  /** The copies of an image, the newest first. */
  public List<Copy> of(Path image) throws IOException {
    String owner = ownerFor(image);
    return all().stream().filter(copy -> copy.owner().equals(owner)).toList();
  }

  /** The newest copy that differs from what the image holds now. */
  public Optional<Copy> previous(Path image, Diskette present) throws IOException {
    for (Copy copy : of(image)) {
      if (!holds(copy, present)) {
        return Optional.of(copy);
      }
    }
    return Optional.empty();
  }

  /** Makes a diskette the newest copy of an image, drops the oldest, and gives the copy's file. */
  public Path keep(Path image, Diskette diskette) throws IOException {
    List<Copy> own = of(image);
    if (!own.isEmpty() && holds(own.get(0), diskette)) {
      return own.get(0).file();
    }
    if (!Files.isDirectory(folder)) {
      Files.createDirectories(folder);
    }
    long number = all().stream().findFirst().map(Copy::number).orElse(0L) + 1;
    Path file = folder.resolve(ownerFor(image) + "-" + number + SideCopies.endingFor(diskette));
    AtomicFiles.write(file, diskette.toImage());
    dropBeyond(MOST_PER_IMAGE, of(image));
    dropBeyond(MOST_IN_ALL, all());
    return file;
  }

  /**
   * The change that takes an image back to an earlier state. What it replaces becomes the newest
   * copy, so a second restore undoes the first.
   */
  public ImageFile.Change restoring(Path image, Diskette earlier) {
    return diskette -> {
      keep(image, diskette);
      diskette.copyFrom(earlier);
    };
  }

  private List<Copy> all() throws IOException {
    if (!Files.isDirectory(folder)) {
      return List.of();
    }
    try (Stream<Path> files = Files.list(folder)) {
      return files
          .flatMap(file -> asCopy(file).stream())
          .sorted(Comparator.comparingLong(Copy::number).reversed())
          .toList();
    }
  }

  private static Optional<Copy> asCopy(Path file) {
    Matcher name = COPY_NAME.matcher(file.getFileName().toString());
    return name.matches()
        ? Optional.of(new Copy(file, name.group(1), Long.parseLong(name.group(2))))
        : Optional.empty();
  }

  private static String ownerFor(Path image) throws IOException {
    Path real = Files.exists(image) ? image.toRealPath() : image.toAbsolutePath().normalize();
    CRC32 sum = new CRC32();
    sum.update(real.toString().getBytes(UTF_8));
    // Short and plain, so that the name is valid on any host and safe in a message.
    String stem = SideCopies.stemOf(real).replaceAll("[^\\w-]", "_");
    return "%.40s-%08x".formatted(stem, sum.getValue());
  }

  private static boolean holds(Copy copy, Diskette diskette) {
    try {
      return Arrays.equals(copy.read().toRawImage(), diskette.toRawImage());
    } catch (IOException unreadable) {
      return false;
    }
  }

  private static void dropBeyond(int most, List<Copy> newestFirst) {
    for (Copy copy : newestFirst.stream().skip(most).toList()) {
      try {
        Files.deleteIfExists(copy.file());
      } catch (IOException inUse) {
        // The next copy that is kept tries again.
      }
    }
  }
}
