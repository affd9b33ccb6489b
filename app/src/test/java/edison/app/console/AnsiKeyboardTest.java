package edison.app.console;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class AnsiKeyboardTest {
  private final AnsiKeyboard keyboard = new AnsiKeyboard(false);

  @Test
  void arrowsOfEitherModeBecomeThoseOfTheVt52() {
    assertThat(typed("\033[A\033OB\033[1;5C")).isEqualTo("\033A\033B\033C");
  }

  @Test
  void backspaceRubsOutAndDeleteDeletes() {
    assertThat(typed("a\177\033[3~")).isEqualTo("a\b\177\177");
  }

  @Test
  void backspaceRubsOutWhereItSendsBs() {
    assertThat(new AnsiKeyboard(true).press('\b')).isEqualTo("\b\177");
    assertThat(typed("\b")).isEqualTo("\b");
  }

  @Test
  void theAlternateKeypadIsThatOfTheVt52() {
    assertThat(typed("\033Op\033OM\033[M")).isEqualTo("\033?p\033?M");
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

  private String typed(String characters) {
    StringBuilder keys = new StringBuilder();
    characters.chars().forEach(character -> keys.append(keyboard.press((char) character)));
    return keys.toString();
  }
}
