package edison.compiler.scan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import edison.compiler.diagnostic.Diagnostic;
import edison.compiler.diagnostic.Diagnostics;
import edison.compiler.diagnostic.Mistake;
import edison.compiler.source.SourceText;
import edison.vm.symbols.Mark;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Tries the kit on a toy language, whose comments run from '$' to the end of the line. */
class ScannerTest {
  private enum Toy implements TokenKind {
    IF("if"),
    LESS("<"),
    SHIFT("<<="),
    AT_MOST("<="),
    NAME(""),
    FAULTY(""),
    END("");

    private final String spelling;

    Toy(String spelling) {
      this.spelling = spelling;
    }

    @Override
    public String spelling() {
      return spelling;
    }
  }

  private static final class ToyScanner extends Scanner<Toy> {
    ToyScanner(SourceText source) {
      super(
          source.text(),
          new Vocabulary<>(Toy.values(), Toy.NAME, Toy.FAULTY, Toy.END),
          new Diagnostics(source));
    }

    @Override
    public Token<Toy> next() {
      while (skipBlanks() && at(position) == '$') {
        skipComment(lineEnd());
      }
      if (position == text.length()) {
        return token(Toy.END);
      }
      return isLetter(at(position)) ? word() : operator();
    }

    @Override
    protected boolean continuesName(char character) {
      return false;
    }

    @Override
    protected Token<Toy> stray() {
      return faulty(Mistake.INVALID_SYNTAX, "stray");
    }
  }

  private static final class ToyCursor extends RecoveringCursor<Toy> {
    ToyCursor(SourceText source) {
      super(source, new ToyScanner(source), Mistake.INVALID_SYNTAX, 2);
    }

    @Override
    protected String found() {
      return current().text();
    }

    @Override
    protected boolean isEcho(Diagnostic error) {
      return false;
    }

    List<Toy> rest() {
      List<Toy> symbols = new ArrayList<>();
      while (!at(Toy.END)) {
        symbols.add(take().symbol());
      }
      return symbols;
    }

    List<String> messages() {
      return diagnostics.inTextOrder().stream().map(Diagnostic::particulars).toList();
    }
  }

  private static ToyCursor cursor(String text) {
    return new ToyCursor(SourceText.of("toy", text));
  }

  @Test
  void theLongestOperatorWinsAndLetterCaseDoesNotCount() {
    assertThat(cursor("IF iff<<=<=<<?").rest())
        .containsExactly(Toy.IF, Toy.NAME, Toy.SHIFT, Toy.AT_MOST, Toy.LESS, Toy.LESS, Toy.FAULTY);
  }

  @Test
  void aMarkBelongsToTheTokenBehindItsComment() {
    String text = "a $@idle$\n $other$\n $ @progress $\nb $@idle now$\nc";
    ToyCursor cursor = cursor(text);

    assertThat(cursor.rest()).hasSize(3);
    assertThat(cursor.scanner.marks().at(text.indexOf('b')))
        .containsExactly(Mark.Kind.IDLE, Mark.Kind.ADVANCE);
    assertThat(cursor.scanner.marks().at(text.length() - 1)).isEmpty();
  }

  @Test
  void lookingAheadLosesNoToken() {
    ToyCursor cursor = cursor("a b c d");

    assertThat(cursor.peek(3).text()).isEqualTo("d");
    assertThat(cursor.take().text()).isEqualTo("a");
    assertThat(cursor.following().text()).isEqualTo("c");
    assertThat(cursor.rest()).hasSize(3);
    assertThatThrownBy(() -> cursor.require(Toy.IF))
        .hasMessage("expected 'if', but the text ends here");
  }

  @Test
  void afterAnErrorThreeSymbolsMustFit() {
    ToyCursor cursor = cursor("a b c d e f");
    for (int fitting : new int[] {0, 2, 3}) {
      for (int i = 0; i < fitting; i++) {
        cursor.take();
      }
      cursor.expect(Toy.IF);
    }

    assertThat(cursor.messages())
        .containsExactly("expected 'if', found a", "expected 'if', found f");
    assertThat(cursor.errorCount()).isEqualTo(3);
  }

  @Test
  void nestingTooDeepEndsTheText() {
    ToyCursor cursor = cursor("a b c");
    cursor.enter();
    cursor.enter();
    assertThat(cursor.following().text()).isEqualTo("b");

    cursor.enter();

    assertThat(cursor.rest()).isEmpty();
    assertThat(cursor.messages()).containsExactly("phrases may be nested at most 2 deep");
  }
}
