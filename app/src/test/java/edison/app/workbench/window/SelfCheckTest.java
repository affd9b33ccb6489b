package edison.app.workbench.window;

import static edison.app.workbench.EventThread.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import edison.app.Cli;
import edison.app.session.mark.Grade;
import edison.app.session.mark.Rules;
import edison.app.session.mark.TestResult;
import edison.app.workbench.EventThread;
import edison.app.workbench.document.OpenText;
import edison.app.workbench.mark.SelfCheck;
import edison.vm.Stop;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SelfCheckTest {
  private static final Path ASSIGNMENTS = Cli.ROOT.resolve("sample-disks/examples/assignments");

  @TempDir private Path home;
  private Backstage stage;
  private SelfCheck check;

  @BeforeEach
  void setUp() {
    stage = new Backstage(home);
    check = stage.desk.selfCheck();
  }

  @AfterEach
  void tearDown() {
    stage.close();
  }

  @Test
  void aCounterExampleOpensOnTheTextItself() throws IOException {
    OpenText text = checked("buffer", "race.edison");
    stage.awaitStatus("passed 1 of 3 tests");
    debugFirstFault(Stop.Race.class);
    assertThat(EventThread.get(() -> stage.desk.workspace().texts())).containsExactly(text);
  }

  @Test
  void withAHarnessTheWholeProgramOpensOnce() throws IOException {
    checked("mutex", "failure.edison");
    eventually(
        () -> assertThat(check.results()).map(TestResult::grade).containsExactly(Grade.RACE));
    EventThread.run(() -> check.setRules(new Rules(true, 2, 1)));
    eventually(
        () -> assertThat(check.results()).map(TestResult::grade).containsExactly(Grade.FAILURE));
    debugFirstFault(Stop.Failed.class);
    debugFirstFault(Stop.Failed.class);
    eventually(
        () -> {
          assertThat(stage.desk.workspace().texts()).hasSize(2);
          assertThat(stage.desk.workspace().current().orElseThrow().text())
              .contains("proc enter", "proc contender");
        });
  }

  @Test
  void aMendedTextIsCheckedAgainWithoutAQuestion() throws IOException {
    OpenText text = checked("buffer", "deadlock.edison");
    stage.awaitStatus("passed 0 of 3 tests");
    String right = Files.readString(ASSIGNMENTS.resolve("buffer/answers/right.edison"));
    EventThread.run(() -> stage.desk.workspace().edit(text, right));
    assertThat(EventThread.get(check::summary).orElseThrow()).endsWith("has changed since");
    EventThread.run(check::checkAgain);
    stage.awaitStatus("passed 3 of 3 tests");
  }

  @Test
  void aFolderWithoutTestsIsRefused() {
    stage.write(".edison", "proc main begin skip end");
    stage.prompts.files.add(ASSIGNMENTS);
    EventThread.run(check::check);
    assertThat(stage.prompts.said).singleElement().asString().contains("holds no test");
    assertThat(EventThread.get(check::summary)).isEmpty();
  }

  private OpenText checked(String assignment, String answer) throws IOException {
    Path folder = ASSIGNMENTS.resolve(assignment);
    OpenText text = stage.write(".edison", Files.readString(folder.resolve("answers/" + answer)));
    stage.prompts.files.add(folder.resolve("tests"));
    EventThread.run(check::check);
    return text;
  }

  private void debugFirstFault(Class<? extends Stop> end) {
    EventThread.run(
        () ->
            check.debug(check.results().stream().filter(t -> !t.isOk()).findFirst().orElseThrow()));
    eventually(
        () ->
            assertThat(stage.desk.debugging().snapshot().flatMap(shown -> shown.view().end()))
                .containsInstanceOf(end));
  }
}
