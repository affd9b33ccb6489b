package edison.app.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import edison.app.workbench.look.Theme;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import javax.swing.UIManager;
import org.junit.jupiter.api.Test;

class FaultsTest {
  @Test
  void textsAreSecuredEveryTimeAndTheUserIsToldOnce() {
    List<String> events = new CopyOnWriteArrayList<>();
    Faults faults =
        new Faults(
            () -> events.add("secured"),
            (trace, seen) -> {
              events.add(trace);
              seen.run();
            },
            events::add,
            Duration.ofMinutes(1));
    RuntimeException fault = new IllegalStateException("broken");

    faults.uncaughtException(Thread.currentThread(), fault);
    EventThread.run(() -> faults.uncaughtException(Thread.currentThread(), fault));
    EventThread.run(() -> {});

    assertThat(events).hasSize(3).startsWith("secured").endsWith("secured");
    assertThat(events.get(1)).contains("IllegalStateException: broken");
  }

  @Test
  void aDialogThatNeverAppearsIsMadeUpFor() {
    List<String> told = new CopyOnWriteArrayList<>();
    Faults faults = new Faults(() -> {}, (trace, seen) -> {}, told::add, Duration.ZERO);

    faults.uncaughtException(Thread.currentThread(), new IllegalStateException("stuck"));

    EventThread.eventually(() -> assertThat(told).singleElement().asString().contains("stuck"));
  }

  @Test
  void menusPushNoEventQueueForTheFileChooserToPop() {
    for (Theme theme : Theme.values()) {
      EventThread.run(theme::install);
      assertThat(UIManager.get("Menu.useSafeTriangle")).isEqualTo(false);
    }
    EventThread.run(Theme.LIGHT::install);
  }
}
