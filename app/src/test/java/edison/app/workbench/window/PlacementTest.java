package edison.app.workbench.window;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Rectangle;
import java.util.List;
import org.junit.jupiter.api.Test;

class PlacementTest {
  private static final List<Rectangle> SCREENS = List.of(new Rectangle(0, 0, 1280, 720));
  private static final Rectangle USUAL = new Rectangle(1, 2, 800, 600);

  @Test
  void aWindowComesBackWhereItWas() {
    Rectangle place = new Rectangle(50, 60, 700, 500);
    assertThat(Placement.fitted(place, SCREENS, USUAL)).isEqualTo(place);
  }

  @Test
  void aWindowFromALargerScreenIsMadeToFit() {
    assertThat(Placement.fitted(new Rectangle(100, 100, 1900, 1000), SCREENS, USUAL))
        .isEqualTo(SCREENS.get(0));
  }

  @Test
  void aWindowFromAScreenThatIsGoneTakesTheUsualPlace() {
    assertThat(Placement.fitted(new Rectangle(2000, 0, 800, 600), SCREENS, USUAL)).isEqualTo(USUAL);
  }
}
