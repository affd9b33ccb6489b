package edison.app.released;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import edison.app.workbench.document.Recovery;
import edison.app.workbench.look.Theme;
import edison.app.workbench.settings.DelayedWrites;
import edison.app.workbench.settings.Setting;
import edison.app.workbench.settings.Settings;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The workbench's settings and recovery copies. */
class ReleasedHomeTest {
  @TempDir Path folder;

  private final DelayedWrites writes =
      new DelayedWrites((file, problem) -> Assertions.fail(problem));

  @AfterEach
  void stopWriting() {
    writes.close();
  }

  @Test
  void theSettingsAreRead() throws IOException {
    Released.copy("home/workbench.properties", folder);

    var settings = new Settings(folder, writes);

    assertThat(settings.get(Setting.choice("theme", Theme.LIGHT))).isEqualTo(Theme.DARK);
    assertThat(settings.get(Setting.number("zoom", 100))).isEqualTo(125);
    assertThat(settings.get(Setting.flag("run.seeded", false))).isTrue();
    assertThat(settings.get(Setting.text("drive1.image"))).isEqualTo("C:\\Kurs\\Øvelse 1.dsk");
    assertThat(settings.get(Setting.lines("texts.recent")))
        .containsExactly("/course/æble.edison", "/course/ring.occ");
  }

  @Test
  void anUnsavedTextIsOfferedBack() throws IOException {
    Released.copy("home/recovery/unsaved.recovery", folder);

    assertThat(new Recovery(folder, writes).orphans())
        .extracting(Recovery.Copy::name, Recovery.Copy::text)
        .containsExactly(tuple("untitled.occ", "-- blåbær = π\nSEQ\n  screen ! 7 \\ 2\n"));
  }
}
