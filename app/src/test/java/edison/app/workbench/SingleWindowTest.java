package edison.app.workbench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class SingleWindowTest {
  private static final Duration AMPLE = Duration.ofMinutes(1);

  @TempDir private Path data;
  private final List<SingleWindow> starts = new ArrayList<>();
  private final List<Path> received = new CopyOnWriteArrayList<>();

  @AfterEach
  void closeAll() {
    starts.forEach(SingleWindow::close);
  }

  @Test
  void aSecondStartOnTheDisplayHandsOverItsFiles() {
    assertThat(handsOver(":1")).isFalse();
    assertThat(handsOver(":2", Path.of("elsewhere"))).isFalse();
    assertThat(handsOver(":1.0", Path.of("a b.edison"))).isTrue();
    assertThat(received).containsExactly(Path.of("a b.edison").toAbsolutePath());
  }

  @Test
  void whatACrashLeftIsNoHindrance() throws IOException {
    Path folder = data.resolve("window-0");
    PrivateFolder.secure(folder);
    Files.createFile(folder.resolve("lock"));
    Files.createFile(folder.resolve("socket"));

    assertThat(handsOver("")).isFalse();
    assertThat(handsOver("")).isTrue();
  }

  @Test
  void aWindowThatHangsGetsNoFiles() {
    CompletableFuture<Boolean> thaw = new CompletableFuture<>();
    start("").handOverOrListen(List.of(), AMPLE, files -> thaw.join());

    assertThat(start("").handOverOrListen(List.of(), Duration.ofMillis(200), files -> {}))
        .isFalse();
    thaw.complete(true);
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aFolderThatOthersCanReachIsNotUsed() throws IOException {
    Path folder = data.resolve("window-0");
    PrivateFolder.secure(folder);
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(folder)))
        .isEqualTo("rwx------");
    Path link = Files.createSymbolicLink(data.resolve("link"), folder);
    assertThatThrownBy(() -> PrivateFolder.secure(link)).hasMessageContaining("not private");
    Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("rwxrwxrwx"));

    assertThat(handsOver("")).isFalse();
    assertThat(handsOver("")).isFalse();
    assertThat(folder).isEmptyDirectory();
  }

  private boolean handsOver(String display, Path... files) {
    return start(display).handOverOrListen(List.of(files), AMPLE, received::addAll);
  }

  private SingleWindow start(String display) {
    SingleWindow start = new SingleWindow(data, display);
    starts.add(start);
    return start;
  }
}
