package edison.app.workbench.debugview;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.LongStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TimelineScaleTest {
  @ParameterizedTest
  @CsvSource({"0, 0", "0, 7", "5000, 5100", "0, 100000"})
  void aClickOnAMomentFindsItAndNoneFallsOutside(long first, long last) {
    TimelineScale scale = TimelineScale.fitting(first, last, 600);
    assertThat(
            LongStream.rangeClosed(first, last)
                .filter(moment -> scale.momentAt((int) scale.x(moment)) != moment))
        .isEmpty();
    assertThat(scale.momentAt(-50)).isEqualTo(first);
    assertThat(scale.momentAt(scale.width() + 50)).isEqualTo(last);
  }
}
