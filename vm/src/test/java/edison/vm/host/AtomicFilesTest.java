package edison.vm.host;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class AtomicFilesTest {
  private static final byte[] NEW = "new".getBytes(US_ASCII);

  @TempDir private Path folder;
  private Path file;

  @BeforeEach
  void makeAFile() throws IOException {
    file = Files.writeString(folder.resolve("file"), "old");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void permissionsOwnerAndGroupStay() throws IOException {
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-r-----"));
    if (Files.getAttribute(file, "unix:uid").equals(0)) {
      Files.setAttribute(file, "unix:uid", 1982);
      Files.setAttribute(file, "unix:gid", 1123);
    }
    var before = Files.readAttributes(file, "unix:uid,gid,mode");

    AtomicFiles.write(file, NEW);

    assertThat(file).hasContent("new");
    assertThat(Files.readAttributes(file, "unix:uid,gid,mode")).isEqualTo(before);
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void danglingLinksAreFollowed() throws IOException {
    Path inner = Files.createDirectory(folder.resolve("inner"));
    Files.createSymbolicLink(inner.resolve("second"), Path.of("end"));
    Path first = Files.createSymbolicLink(folder.resolve("first"), Path.of("inner", "second"));

    AtomicFiles.write(first, NEW);

    assertThat(first).isSymbolicLink();
    assertThat(inner.resolve("end")).hasContent("new");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aLinkThatLeadsNowhereIsRefused() throws IOException {
    Path loop = Files.createSymbolicLink(folder.resolve("loop"), Path.of("loop"));
    Path astray = Files.createSymbolicLink(folder.resolve("astray"), Path.of("no", "file"));

    assertThatThrownBy(() -> AtomicFiles.write(loop, NEW)).hasMessageContaining("form a loop");
    assertThatThrownBy(() -> AtomicFiles.write(astray, NEW)).hasMessageContaining("its folder");
  }

  @Test
  void aReadOnlyFileIsRefusedEvenToTheSuperuser() {
    assumeTrue(file.toFile().setReadOnly());

    assertThatThrownBy(() -> AtomicFiles.write(file, NEW)).hasMessageContaining("read-only");
    assertThat(file).hasContent("old");
  }

  @Test
  void aSaveClearsAbandonedDraftsAndNothingElse() throws IOException {
    Files.writeString(folder.resolve(".edison-1f.tmp"), "abandoned");
    Files.writeString(folder.resolve("edison-1f.tmp"), "the user's");
    Files.createDirectory(folder.resolve(".edison-2f.tmp"));

    try (Draft live = new Draft(folder.resolve("other"))) {
      live.write(NEW);
      AtomicFiles.write(file, NEW);
      live.commit();
    }

    assertThat(folder.toFile().list())
        .containsExactlyInAnyOrder("file", "other", "edison-1f.tmp", ".edison-2f.tmp");
  }

  @Test
  void aBusyFileIsAwaited() throws IOException {
    AtomicInteger attempts = new AtomicInteger();
    BusyFiles.Access<String> access =
        () ->
            switch (attempts.incrementAndGet()) {
              case 1 -> throw new AccessDeniedException("file");
              case 2 -> throw new FileSystemException("file", null, "Sharing violation");
              default -> "done";
            };

    assertThat(BusyFiles.retry(file, access, Duration.ZERO)).isEqualTo("done");
  }

  @Test
  void aFileThatStaysBusyIsSaidToBeInUse() {
    assertThatThrownBy(() -> alwaysFailWith(new AccessDeniedException("file")))
        .hasMessageEndingWith("it is in use by another program");
    assertThatThrownBy(() -> alwaysFailWith(new NoSuchFileException("file")))
        .isInstanceOf(NoSuchFileException.class);
  }

  private void alwaysFailWith(IOException problem) throws IOException {
    BusyFiles.retry(
        file,
        () -> {
          throw problem;
        },
        Duration.ZERO);
  }
}
