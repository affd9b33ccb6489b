package edison.app.workbench.window;

import static edison.app.workbench.EventThread.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import edison.app.workbench.EventThread;
import edison.app.workbench.document.OpenText;
import edison.app.workbench.look.Prompts.Reply;
import edison.panel.machine.Processor;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

/** The window asks before it ends a system that is in the middle of a command. */
@ParameterizedClass
@EnumSource(Processor.class)
class InterruptingTest {
  @Parameter private Processor processor;
  @TempDir private Path home;
  private Backstage stage;

  @BeforeEach
  void boot() {
    stage = new Backstage(home);
    EventThread.run(
        () -> {
          stage.desk.diskettes().restore();
          stage.desk.choices().setProcessor(processor);
          stage.desk.boot();
        });
    type("", "disks are blank");
  }

  @AfterEach
  void close() {
    stage.close();
  }

  @Test
  void theSystemsEditorKeepsItsTextUnlessTheUserAgrees() {
    type("sedit draft\nprecious", "precious");
    stage.prompts.replies.addAll(List.of(Reply.CANCEL, Reply.CANCEL, Reply.CANCEL, Reply.CANCEL));

    assertThat(EventThread.get(stage.desk::mayQuit)).isFalse();
    EventThread.run(stage.desk::boot);
    EventThread.run(stage.desk.runs()::loadBlankPdp11);
    OpenText text = stage.write(".edison", "proc main begin skip end");
    EventThread.run(() -> stage.desk.runs().run(text));

    eventually(() -> assertThat(stage.prompts.said).hasSize(4));
    assertThat(stage.prompts.said).allMatch(it -> it.contains("middle of a command"));
    type(" words", "precious words");

    stage.prompts.replies.add(Reply.YES);
    EventThread.run(() -> stage.desk.runs().run(text));
    stage.awaitStatus("Finished");
  }

  @Test
  void betweenCommandsAndAfterStopNothingIsAsked() {
    assertThat(EventThread.get(stage.desk::mayQuit)).isTrue();
    type("s\ncreate 1 x\nhalf a li", "Command = half a li");
    assertThat(EventThread.get(stage.desk::mayQuit)).isTrue();
    type("\nslist\n", "Command = list\n  Drive no =");
    EventThread.run(stage.desk::stop);
    assertThat(EventThread.get(stage.desk::mayQuit)).isTrue();
    assertThat(stage.prompts.said).isEmpty();
  }

  private void type(String keys, String shown) {
    stage.terminal().type(keys);
    eventually(() -> assertThat(stage.terminal().screen().text()).contains(shown));
  }
}
