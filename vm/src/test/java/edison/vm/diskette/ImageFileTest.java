package edison.vm.diskette;

import static edison.vm.diskette.Fixtures.name;
import static edison.vm.diskette.Fixtures.refusal;
import static edison.vm.diskette.Fixtures.threeFiles;
import static edison.vm.diskette.Fixtures.words;
import static java.nio.file.StandardOpenOption.WRITE;
import static org.assertj.core.api.Assertions.assertThat;

import edison.vm.diskette.DisketteException.Reason;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Images as host files: whole changes, one writer, and write protection. */
class ImageFileTest {
  @TempDir private Path folder;
  private Path image;
  private byte[] original;

  @BeforeEach
  void createImage() throws IOException {
    image = folder.resolve("work.dsk");
    ImageFile.create(image, threeFiles(), ImageFormat.RAW);
    original = Files.readAllBytes(image);
  }

  @Test
  void aChangeThatFailsHalfWayLeavesNoTrace() {
    ImageFile.Change change =
        diskette -> {
          diskette.delete(name("a"));
          diskette.delete(name("absent"));
        };

    assertThat(refusal(() -> ImageFile.change(image, change)).reason())
        .isEqualTo(Reason.UNKNOWN_FILE);
    assertThat(image).hasBinaryContent(original);
    assertThat(folder.toFile().list()).containsExactly("work.dsk");
  }

  @Test
  void aShortImageIsWrittenInFull() throws IOException {
    Files.write(image, Arrays.copyOf(original, 40_000));
    ImageFile.change(image, diskette -> diskette.delete(name("c")));

    assertThat(image).hasSize(256_256);
  }

  @Test
  void theMachineCannotFillUpAnImageThatIsCutOff() throws IOException {
    Files.write(image, Arrays.copyOf(original, 29_000));

    try (MountedImage mounted = MountedImage.open(image)) {
      assertThat(refusal(() -> mounted.write(76, 26, new byte[128]))).hasMessageContaining("cut");
    }
  }

  @Test
  void aLockFileThatHasLostItsNameGivesNoLock() throws IOException {
    Path lockFile = folder.resolve(".work.dsk.lock");
    try (FileChannel stale = FileChannel.open(Files.createFile(lockFile), WRITE)) {
      Files.move(lockFile, folder.resolve("gone"));
      Files.createFile(lockFile);

      assertThat(ImageLock.lock(lockFile, stale)).isEmpty();
    }
  }

  @Test
  void anImageKeepsItsFormat() throws IOException {
    ImageFile.overwrite(image, threeFiles(), ImageFormat.IMAGE_DISK);
    ImageFile.change(image, diskette -> diskette.add(name("d"), words(9, 4)));

    assertThat(ImageFile.read(image).format()).isEqualTo(ImageFormat.IMAGE_DISK);
    assertThat(ImageFile.read(image).read(name("d"))).isEqualTo(words(9, 4));
  }

  @Test
  void createNeverOverwrites() {
    assertThat(refusal(() -> ImageFile.create(image, Diskette.empty(), ImageFormat.RAW)).reason())
        .isEqualTo(Reason.IMAGE_EXISTS);
    assertThat(image).hasBinaryContent(original);
  }

  @Test
  void aReadOnlyFileIsWriteProtected() throws IOException {
    assertThat(image.toFile().setReadOnly()).isTrue();

    assertThat(refusal(() -> ImageFile.change(image, it -> it.delete(name("a")))).reason())
        .isEqualTo(Reason.WRITE_PROTECTED);
    try (MountedImage mounted = MountedImage.open(image)) {
      assertThat(mounted.isWriteProtected()).isTrue();
    }
  }

  @Test
  void aMountedImageHasOneWriterAndAnyNumberOfReaders() throws IOException {
    try (MountedImage mounted = MountedImage.open(image)) {
      mounted.change(diskette -> diskette.delete(name("a")));

      Path sameImage = folder.resolve(".").resolve("work.dsk");
      assertThat(refusal(() -> MountedImage.open(sameImage)).reason()).isEqualTo(Reason.IN_USE);
      assertThat(ImageFile.read(image).entries()).hasSize(2);
    }
    ImageFile.change(image, diskette -> diskette.delete(name("b")));
    assertThat(ImageFile.read(image).entries()).hasSize(1);
  }

  @Test
  void theMachinesWritesReachTheFileOnlyWhenSaved() throws IOException {
    byte[] sector = new byte[128];
    Arrays.fill(sector, (byte) 7);
    AtomicInteger notices = new AtomicInteger();
    try (MountedImage mounted = MountedImage.open(image)) {
      mounted.addListener(notices::incrementAndGet);
      mounted.write(76, 26, sector);
      assertThat(notices).hasValue(1);
      assertThat(mounted.snapshot().toRawImage()).endsWith(sector);
      assertThat(image).hasBinaryContent(original);

      mounted.save();
      mounted.write(76, 26, new byte[128]);
      mounted.revert();
      assertThat(mounted.snapshot().toRawImage()).endsWith(sector);
    }
    assertThat(Files.readAllBytes(image)).endsWith(sector);
  }

  @Test
  void aChangeByAProgramThatIgnoresTheLockIsNotOverwritten() throws IOException {
    try (MountedImage mounted = MountedImage.open(image)) {
      Files.write(image, Diskette.empty().toRawImage());

      assertThat(refusal(() -> mounted.change(it -> it.delete(name("a")))).reason())
          .isEqualTo(Reason.IN_USE);
    }
    assertThat(ImageFile.read(image).entries()).isEmpty();
  }
}
