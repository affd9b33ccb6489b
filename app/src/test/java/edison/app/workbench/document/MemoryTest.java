package edison.app.workbench.document;

import static org.assertj.core.api.Assertions.assertThat;

import edison.app.workbench.ScriptedPrompts;
import edison.app.workbench.look.Prompts.Reply;
import edison.app.workbench.settings.DelayedWrites;
import edison.app.workbench.settings.Setting;
import edison.app.workbench.settings.Settings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What one run of the workbench leaves for the next: its open texts and its unsaved changes. */
class MemoryTest {
  @TempDir Path folder;

  private final ScriptedPrompts prompts = new ScriptedPrompts();
  private final Set<String> alive = new HashSet<>();
  private final DelayedWrites writes =
      new DelayedWrites((file, problem) -> Assertions.fail(problem));

  @AfterEach
  void stopWriting() {
    writes.close();
  }

  @Test
  void theNextRunOpensTheSameTextsAndLeavesOutThoseThatAreGone() throws IOException {
    Run first = new Run("first");
    OpenText kept = first.open("a");
    first.open("b");
    first.open("c");
    first.workspace.close(first.open("d"));
    first.workspace.select(kept);
    Files.delete(folder.resolve("b"));

    Run second = new Run("second");
    second.history.reopen(second::load);

    assertThat(second.workspace.texts()).extracting(OpenText::name).containsExactly("a", "c");
    assertThat(second.workspace.current().map(OpenText::name)).contains("a");
    assertThat(second.history.recent()).isEqualTo(first.history.recent()).hasSize(4);
  }

  @Test
  void theRecentTextsAreBounded() throws IOException {
    Run run = new Run("only");
    for (int i = 0; i <= History.MOST_RECENT; i++) {
      run.open("text" + i);
    }

    assertThat(run.history.recent())
        .hasSize(History.MOST_RECENT)
        .noneMatch(each -> each.endsWith("text0"));
  }

  @Test
  void afterAKillUnsavedChangesComeBackAsUnsavedChanges() throws IOException {
    Run killed = new Run("killed");
    killed.workspace.edit(killed.open("a"), "changed é\n");
    killed.workspace.edit(killed.workspace.create(".edison", ""), "never saved");
    alive.clear();

    Run next = new Run("next");
    next.offer(Reply.YES);

    assertThat(next.workspace.texts())
        .allMatch(OpenText::modified)
        .extracting(OpenText::text)
        .containsExactly("changed é\n", "never saved");
    assertThat(folder.resolve("a")).hasContent("stored");
    alive.clear();
    assertThat(new Run("killed again").recovery.orphans()).hasSize(2);
  }

  @ParameterizedTest
  @CsvSource({"CANCEL, 1", "NO, 0"})
  void anOfferThatIsPutOffComesAgain(Reply reply, int copiesLeft) throws IOException {
    Run killed = new Run("killed");
    killed.workspace.edit(killed.open("a"), "changed");
    alive.clear();

    new Run("next").offer(reply);

    assertThat(new Run("third").recovery.orphans()).hasSize(copiesLeft);
  }

  @Test
  void theCopiesOfALivingWindowAreLeftAlone() throws IOException {
    Run first = new Run("first");
    first.workspace.edit(first.open("a"), "changed");

    assertThat(new Run("second").recovery.orphans()).isEmpty();
  }

  @Test
  void savingRemovesTheCopy() throws IOException {
    Run run = new Run("first");
    OpenText text = run.open("a");
    run.workspace.edit(text, "changed");
    writes.flush();
    run.workspace.save(text);
    alive.clear();

    assertThat(new Run("second").recovery.orphans()).isEmpty();
  }

  @Test
  void damagedSettingsTakeTheirDefaultsAndUnknownOnesAreKept() throws IOException {
    Path file = Files.writeString(folder.resolve("workbench.properties"), "zoom=big\nlater=kept\n");
    Settings settings = new Settings(folder, writes);

    assertThat(settings.get(Setting.number("zoom", 100))).isEqualTo(100);
    settings.set(Setting.number("zoom", 100), 125);
    writes.flush();

    assertThat(file).content().contains("zoom=125", "later=kept", "version=1");
  }

  private final class Run {
    final Workspace workspace = new Workspace(prompts);
    final History history;
    final Recovery recovery;

    Run(String name) {
      writes.flush();
      alive.add(name);
      history = new History(workspace, new Settings(folder, writes));
      recovery = new Recovery(folder.resolve("recovery"), writes, name, alive::contains);
      workspace.addListener(history);
      workspace.addListener(recovery);
    }

    OpenText open(String name) throws IOException {
      return load(Files.writeString(folder.resolve(name), "stored").toString());
    }

    OpenText load(String location) throws IOException {
      return workspace.load(new HostFile(Path.of(location)));
    }

    void offer(Reply reply) {
      prompts.replies.add(reply);
      new RecoveryOffer(recovery, workspace, this::load).make(prompts);
    }
  }
}
