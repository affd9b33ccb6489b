package edison.app.workbench.document;

import static org.assertj.core.api.Assertions.assertThat;

import edison.app.workbench.ScriptedPrompts;
import edison.app.workbench.look.Prompts.Reply;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WorkspaceTest {
  @TempDir Path folder;

  private final ScriptedPrompts prompts = new ScriptedPrompts();
  private final Workspace workspace = new Workspace(prompts);
  private Path file;
  private OpenText text;

  @BeforeEach
  void openAFile() throws IOException {
    file = Files.writeString(folder.resolve("a.edison"), "old");
    text = workspace.load(new HostFile(file));
  }

  @Test
  void aFileHasOneTabWhateverItIsCalled() throws IOException {
    Path roundabout = Files.createDirectory(folder.resolve("sub")).resolve("../a.edison");

    assertThat(workspace.load(new HostFile(roundabout))).isSameAs(text);
  }

  @ParameterizedTest
  @CsvSource({"YES, new, 0", "NO, old, 0", "CANCEL, old, 1"})
  void closingAsksBeforeItDiscards(Reply reply, String stored, int stillOpen) {
    workspace.edit(text, "new");
    prompts.replies.add(reply);

    workspace.close(text);

    assertThat(file).hasContent(stored);
    assertThat(workspace.texts()).hasSize(stillOpen);
  }

  @Test
  void aSaveThatFailsKeepsTheWindowOpen() {
    workspace.edit(workspace.create(".edison", ""), "precious");
    prompts.replies.add(Reply.YES);
    prompts.files.add(folder.resolve("missing/b.edison"));

    assertThat(workspace.mayQuit()).isFalse();
    assertThat(prompts.said).last().asString().endsWith("its folder does not exist.");
  }

  @Test
  void anUneditedTextFollowsItsFile() throws IOException {
    Files.writeString(file, "from outside");

    workspace.noticeOutsideChanges();

    assertThat(text.text()).isEqualTo("from outside");
    assertThat(text.modified()).isFalse();
  }

  @ParameterizedTest
  @CsvSource({"YES, mine", "CANCEL, mine", "NO, from outside"})
  void unsavedChangesGiveWayOnlyIfTheUserAgrees(Reply reply, String expected) throws IOException {
    workspace.edit(text, "mine");
    Files.writeString(file, "from outside");
    prompts.replies.add(reply);

    workspace.noticeOutsideChanges();
    workspace.noticeOutsideChanges();

    assertThat(text.text()).isEqualTo(expected);
    assertThat(prompts.said).hasSize(1);
  }

  @Test
  void savingAsksBeforeItReplacesAnUnseenChange() throws IOException {
    workspace.edit(text, "mine");
    Files.writeString(file, "from outside");
    prompts.replies.add(Reply.CANCEL);

    assertThat(workspace.save(text)).isFalse();
    assertThat(file).hasContent("from outside");
  }

  @Test
  void aTextWhoseFileVanishesCountsAsUnsaved() throws IOException {
    Files.delete(file);

    workspace.noticeOutsideChanges();

    workspace.noticeOutsideChanges();

    assertThat(prompts.said).singleElement().asString().contains("a.edison was deleted or moved");
    assertThat(text.isMissing()).isTrue();
    assertThat(text.modified()).isTrue();
    assertThat(workspace.save(text)).isTrue();
    assertThat(file).hasContent("old");
    assertThat(text.isMissing()).isFalse();
  }

  @Test
  void aReadOnlyTextIsMarkedAndItsRefusalOffersSaveAs() throws IOException {
    OpenText locked = workspace.load(new Locked("locked", "somewhere"));
    assertThat(locked.isReadOnly()).isTrue();
    workspace.edit(locked, "mine");
    prompts.replies.add(Reply.YES);
    prompts.files.add(folder.resolve("copy.edison"));

    assertThat(workspace.save(locked)).isTrue();

    assertThat(prompts.said).containsExactly("locked was not saved: it is read-only.");
    assertThat(folder.resolve("copy.edison")).hasContent("mine");
    assertThat(locked.isReadOnly()).isFalse();
  }

  /** No file is read-only to an administrator, who may be running the tests. */
  private record Locked(String name, String location) implements TextStore {
    @Override
    public String read() {
      return "";
    }

    @Override
    public void write(String text) throws IOException {
      throw new IOException("it is read-only");
    }

    @Override
    public long stamp() {
      return 1;
    }

    @Override
    public boolean isReadOnly() {
      return true;
    }
  }

  @Test
  void aCharacterThatTheEncodingLacksIsNeverDropped() throws IOException {
    Path legacy = Files.write(folder.resolve("b.edison"), new byte[] {'"', (byte) 0xE9, '"'});
    OpenText old = workspace.load(new HostFile(legacy));
    workspace.edit(old, "\"é → π\"");
    prompts.replies.add(Reply.YES);

    assertThat(workspace.save(old)).isTrue();
    assertThat(Files.readString(legacy)).isEqualTo("\"é → π\"");
  }

  @Test
  void savingAsATextWithUnsavedChangesIsRefused() {
    workspace.edit(text, "unsaved");
    prompts.files.add(file);

    assertThat(workspace.saveAs(workspace.create(".edison", "other"))).isFalse();
    assertThat(file).hasContent("old");
  }
}
