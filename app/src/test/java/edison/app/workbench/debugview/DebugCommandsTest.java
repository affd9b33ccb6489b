package edison.app.workbench.debugview;

import static org.assertj.core.api.Assertions.assertThat;

import javax.swing.KeyStroke;
import org.junit.jupiter.api.Test;

class DebugCommandsTest {
  @Test
  void theKeyOfVoiceOverIsLeftToIt() {
    assertThat(DebugCommands.debugKey(true)).isEqualTo(KeyStroke.getKeyStroke("shift meta R"));
    assertThat(DebugCommands.debugKey(false)).isEqualTo(KeyStroke.getKeyStroke("ctrl F5"));
  }
}
