package edison.vm.diskette;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import edison.vm.host.AtomicFiles;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** An image, and a second process that writes it. */
@Timeout(120)
class OtherProcessTest {
  private static final List<String> NAMES = List.of("first", "second");
  private static final int FILE_WORDS = 100 * Geometry.PAGE_WORDS;
  private static final int KILLS = 8;

  @TempDir Path folder;
  private Path image;

  /** Rewrites both files in one change, again and again, and writes a byte after each. */
  static final class Writer {
    public static void main(String[] arguments) throws IOException {
      try (MountedImage mounted = MountedImage.open(Path.of(arguments[0]))) {
        for (int round = 0; round < 100_000 && !System.out.checkError(); round++) {
          String text = Character.toString('b' + round % 25).repeat(FILE_WORDS);
          mounted.change(diskette -> writeBoth(diskette, text));
          System.out.print('.');
          System.out.flush();
        }
      }
    }
  }

  private static void writeBoth(Diskette diskette, String text) throws IOException {
    for (String name : NAMES) {
      diskette.write(FileName.of(name), FileContent.ofText(text));
    }
  }

  @BeforeEach
  void makeTheImage() throws IOException {
    image = folder.resolve("work.dsk");
    Diskette diskette = Diskette.empty();
    writeBoth(diskette, "a".repeat(FILE_WORDS));
    ImageFile.create(image, diskette, ImageFormat.RAW);
  }

  @Test
  void aKilledWriterLeavesAWholeChangeAndNoLock() throws Exception {
    for (int kill = 0; kill < KILLS; kill++) {
      Process writer = startWriter(List.of());
      try {
        assertThat(writer.getInputStream().read()).isEqualTo('.');
        for (int look = 0; look < 5; look++) {
          assertWhole();
        }
        LockSupport.parkNanos(Duration.ofMillis(kill).toNanos());
      } finally {
        writer.destroyForcibly().waitFor();
      }
      assertWhole();
    }
    ImageFile.change(image, diskette -> diskette.delete(FileName.of(NAMES.get(0))));
    assertThat(folder.toFile().list()).containsExactly("work.dsk");
  }

  @Test
  void savesBesideAWriterLeaveItsDraftsAlone() throws Exception {
    Process writer = startWriter(List.of());
    try {
      for (int rounds = 0; rounds < 10; rounds++) {
        do {
          AtomicFiles.write(folder.resolve("neighbour"), new byte[1]);
        } while (writer.isAlive() && writer.getInputStream().available() == 0);
        assertThat(writer.getInputStream().read()).isEqualTo('.');
      }
      // The writer's own drafts are brief; its lock file stands in for one that takes long.
      Path slow = Files.createDirectory(folder.resolve("other")).resolve(".edison-1.tmp");
      Files.createLink(slow, folder.resolve(".work.dsk.lock"));
      AtomicFiles.write(slow.resolveSibling("neighbour"), new byte[1]);
      assertThat(slow).exists();
    } finally {
      writer.destroyForcibly().waitFor();
    }
    assertWhole();
  }

  @Test
  void aSecondWriterIsRefused() throws Exception {
    Process writer = startWriter(List.of());
    try {
      assertThat(writer.getInputStream().read()).isEqualTo('.');
      assertThatThrownBy(() -> MountedImage.open(image)).hasMessageContaining("in use");
    } finally {
      writer.destroyForcibly().waitFor();
    }
  }

  /** A limit on the size of files makes a write fail part of the way, as a full disk does. */
  @Test
  void aWriteThatTheHostRefusesLeavesTheOldImageAndNoDraft() throws Exception {
    assumeTrue(Files.isExecutable(Path.of("/bin/sh")), "it takes a POSIX shell to set the limit");
    byte[] before = Files.readAllBytes(image);

    Process writer = startWriter(List.of("/bin/sh", "-c", "ulimit -f 100; exec \"$@\"", "sh"));

    assertThat(writer.getErrorStream()).asString(UTF_8).contains("AtomicFiles");
    assertThat(writer.waitFor()).isNotZero();
    assertThat(image).hasBinaryContent(before);
    assertThat(folder.toFile().list()).containsExactly("work.dsk");
  }

  private void assertWhole() throws IOException {
    Diskette diskette = ImageFile.read(image);
    String first = diskette.read(FileName.of(NAMES.get(0))).text();
    assertThat(diskette.check()).isEmpty();
    assertThat(first.chars().distinct()).hasSize(1);
    assertThat(diskette.read(FileName.of(NAMES.get(1)))).isEqualTo(FileContent.ofText(first));
  }

  private Process startWriter(List<String> launcher) throws IOException {
    List<String> command = new ArrayList<>(launcher);
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of("-XX:TieredStopAtLevel=1", "-XX:-UsePerfData", "-cp", classPath()));
    command.addAll(List.of(Writer.class.getName(), image.toString()));
    return new ProcessBuilder(command).start();
  }

  private static String classPath() {
    return System.getProperty("java.class.path")
        + File.pathSeparator
        + System.getProperty("jdk.module.path", "");
  }
}
