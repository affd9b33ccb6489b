package edison.app.console;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import edison.app.Cli;
import edison.app.Shell;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The machine on a pseudo-terminal, which {@code script} provides. */
@EnabledOnOs(OS.LINUX)
@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class RawConsoleTest {
  private static final String SESSION =
      """
      stty -g >before
      TERM=%s sh -c 'echo $$ >pid; exec edison %s'
      status=$?
      stty -g >after
      echo "status $status."
      """;

  /** Whatever waits for the answer competes with the machine for the keys. */
  private static final String QUESTION_TO_THE_TERMINAL = "\033[c";

  @TempDir Path folder;
  private Process terminal;

  private void start(String term, String arguments) throws IOException {
    Files.writeString(folder.resolve("session"), SESSION.formatted(term, arguments));
    terminal = Shell.start(folder, "exec script --quiet --command 'sh session' /dev/null");
  }

  private void boot() throws IOException {
    start("xterm", "boot");
    assertThat(readThrough("are blank"))
        .contains("To leave, press control-]")
        .doesNotContain(QUESTION_TO_THE_TERMINAL);
    type("s");
    readThrough("Command = ");
  }

  @AfterEach
  void hangUp() {
    terminal.descendants().forEach(ProcessHandle::destroyForcibly);
    terminal.destroyForcibly();
  }

  @Test
  void keysAndScreenAreTranslatedAndLeavingRestoresTheTerminal() throws IOException {
    boot();
    type("create 1 notx\177e\r");
    readThrough("Command = ");
    type("robots\r");
    assertThat(readThrough("q quits")).contains("\033[1;1H").doesNotContain("\033Y");
    type("\035");

    assertThat(readThrough("status 0.")).contains(AnsiScreen.RELEASE + "\033[21;1H\r\n");
    assertThat(folder.resolve("after")).hasSameTextualContentAs(folder.resolve("before"));
    assertThat(listing()).contains("note  ");
  }

  @Test
  void aProgramThatTakesKeysGetsTheTerminalUntilItEnds() throws IOException {
    Files.writeString(
        folder.resolve("key.edison"),
        """
        proc key(proc select(normal: bool); proc accept(var c: char); proc write(c: char))
        var c: char
        begin write('?'); write(char(10)); select(false); accept(c); write(char(int(c) + 38)) end
        """);
    start("xterm", "run key.edison");
    readThrough("?\r\n");
    type("\033");

    assertThat(readThrough("status 0.")).startsWith("\r\nA");
    assertThat(folder.resolve("after")).hasSameTextualContentAs(folder.resolve("before"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"dumb", "no-such-terminal"})
  void anyTerminalTakesKeysAndAnswersAsAVt52(String term) throws IOException {
    Files.writeString(
        folder.resolve("ask.edison"),
        """
        proc ask(proc select(normal: bool); proc accept(var c: char); proc display(c: char))
        var c: char
        begin
          select(false); display(char(27)); display('Z');
          accept(c); accept(c); display(c); accept(c); display(c); accept(c); display(c)
        end
        """);
    start(term, "run ask.edison");
    String shown = readThrough("/K");
    type("x");

    assertThat(shown).doesNotContain("Exception", "WARNING");
    assertThat(shown.contains("\033")).isEqualTo(!term.equals("dumb"));
    assertThat(readThrough("status 0.")).startsWith("x");
  }

  @Test
  void aSignalRestoresTheTerminalToo() throws IOException {
    boot();
    edison().destroy();

    assertThat(readThrough("status")).contains(AnsiScreen.RELEASE);
    assertThat(folder.resolve("after")).hasSameTextualContentAs(folder.resolve("before"));
  }

  @Test
  void killingASystemAtWorkLeavesSoundDiskettes() throws IOException {
    boot();
    type(
        "copy prefix one 1\rrename 1 hello two\r"
            + "unprotect 1 one\rcopy edit one 1\r".repeat(40));
    for (int command = 0; command < 5; command++) {
      readThrough("Command = ");
    }
    edison().destroyForcibly();
    readThrough("status");

    assertThat(Cli.run("disk", "check", image()).out()).isEqualTo(image() + ": ok\n");
    assertThat(listing()).contains("one  ", "two  ");
    assertThat(Cli.run("disk", "delete", image(), "two").status()).isZero();
  }

  @Test
  void theMenuChangesAndProtectsADiskette() throws IOException {
    boot();
    type("insert\r");
    readThrough("are blank");
    type("\033OS1nex\177w.dsk\ry\rs");
    assertThat(readThrough("Command = ")).contains("Drive 1: new.dsk");
    type("create 1 kept\r");
    readThrough("create 1 kept");
    readThrough("Command = ");
    type("\037p1\rcreate 1 refused\r");
    assertThat(readThrough("disk error")).contains("new.dsk, write-protected");
    type("\037q");
    readThrough("status 0.");
    assertThat(Cli.run("disk", "list", folder.resolve("new.dsk").toString()).out())
        .contains("kept")
        .doesNotContain("refused");
    assertThat(listing()).doesNotContain("kept");
  }

  private ProcessHandle edison() throws IOException {
    long pid = Long.parseLong(Files.readString(folder.resolve("pid")).strip());
    return ProcessHandle.of(pid).orElseThrow();
  }

  private String image() {
    return folder.resolve("home/diskettes/examples.dsk").toString();
  }

  private String listing() {
    return Cli.run("disk", "list", image()).out();
  }

  private void type(String keys) throws IOException {
    terminal.getOutputStream().write(keys.getBytes(US_ASCII));
    terminal.getOutputStream().flush();
  }

  private String readThrough(String text) throws IOException {
    StringBuilder shown = new StringBuilder();
    while (shown.indexOf(text, Math.max(0, shown.length() - text.length())) < 0) {
      int character = terminal.getInputStream().read();
      assertThat(character).as("'%s' should follow: %s", text, shown).isNotNegative();
      shown.append((char) character);
    }
    return shown.toString();
  }
}
