package edison.app.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;

class FaultsTest {
  @Test
  void textsAreSecuredEveryTimeAndTheUserIsToldOnce() {
    List<String> events = new CopyOnWriteArrayList<>();
    Faults faults = new Faults(() -> events.add("secured"), events::add);
    RuntimeException fault = new IllegalStateException("broken");

    faults.uncaughtException(Thread.currentThread(), fault);
    EventThread.run(() -> faults.uncaughtException(Thread.currentThread(), fault));
    EventThread.run(() -> {});

    assertThat(events).hasSize(3).startsWith("secured").endsWith("secured");
    assertThat(events.get(1)).contains("IllegalStateException: broken");
  }
}
