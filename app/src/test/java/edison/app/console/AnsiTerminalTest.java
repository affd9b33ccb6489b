package edison.app.console;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class AnsiTerminalTest {
  private final AnsiKeyboard keyboard = new AnsiKeyboard();

  @Test
  void theCursorIsPlacedAndTheScreenErased() {
    assertThat(shown("\033Y  \033Ja\033Y7ob\033K")).isEqualTo("\033[1;1H\033[Ja\033[24;80Hb\033[K");
  }

  @Test
  void aRowBeyondTheScreenLeavesTheRowAlone() {
    assertThat(shown("\033Y8~")).isEqualTo("\033[80G");
  }

  @Test
  void aProgramCannotSendCommandsToTheHostsTerminal() {
    assertThat(shown("\033]0;title\007\016\233")).isEqualTo("0;title\007");
  }

  @Test
  void arrowsOfEitherModeBecomeThoseOfTheVt52() {
    assertThat(typed("\033[A\033OB\033[1;5C")).isEqualTo("\033A\033B\033C");
  }

  @Test
  void backspaceRubsOutAndDeleteDeletes() {
    assertThat(typed("a\177\033[3~")).isEqualTo("a\b\177\177");
  }

  @Test
  void escapeAloneIsAKeyOnceNothingFollows() {
    assertThat(typed("\033")).isEmpty();
    assertThat(keyboard.pause()).isEqualTo("\033");
  }

  @Test
  void oneControlCIsAKeyAndTwoLeave() {
    TypedKeys keys = new TypedKeys();
    keys.add("\003a\003");
    assertThat(keys.isLeft()).isFalse();
    keys.add("\003");
    assertThat(keys.isLeft()).isTrue();
  }

  private static String shown(String sent) {
    AnsiScreen screen = new AnsiScreen();
    sent.chars().forEach(screen::display);
    return screen.drain();
  }

  private String typed(String characters) {
    StringBuilder keys = new StringBuilder();
    characters.chars().forEach(character -> keys.append(keyboard.press((char) character)));
    return keys.toString();
  }
}
