package edison.compiler.editing;

import static org.assertj.core.api.Assertions.assertThat;

import edison.compiler.Syntax;
import edison.compiler.registry.Languages;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;

class LexerTest {
  private static final Syntax EDISON = Languages.EDISON.syntax();

  /** Has every feature of a syntax that Edison lacks. */
  private static final Syntax OTHER =
      new Syntax(
          true,
          Set.of("SEQ"),
          Set.of(),
          List.of(new Syntax.Comment("--", "\n", false), new Syntax.Comment("{", "}", true)),
          List.of(new Syntax.Quote('"', "*")),
          "#",
          new Syntax.Blocks(Set.of(), Set.of(), Set.of()),
          Syntax.Spelling.PLAIN,
          Syntax.Offside.NONE);

  @Test
  void coloursEdison() {
    assertThat(pieces(EDISON, "WHEN x1 \"a\nend\" 17div #17 'b\"' Char("))
        .containsExactly(
            "KEYWORD WHEN",
            "NAME x1",
            "COMMENT \"a",
            "COMMENT end\"",
            "NUMERAL 17",
            "KEYWORD div",
            "NUMERAL #17",
            "STRING 'b\"'",
            "STANDARD_NAME Char",
            "BRACKET (");
  }

  @Test
  void followsTheSyntaxThatALanguageDescribes() {
    assertThat(pieces(OTHER, "SEQ seq -- {\n\"a*\"b\" {a{\n\n}b} #fF"))
        .containsExactly(
            "KEYWORD SEQ",
            "NAME seq",
            "COMMENT -- {",
            "STRING \"a*\"b\"",
            "COMMENT {a{",
            "COMMENT }b}",
            "NUMERAL #fF");
  }

  @Property(seed = "1", tries = 500)
  void thePiecesOfAnyTextMakeUpThatText(
      @ForAll
          @Chars({'a', '1', '#', ' ', '\n', '"', '\'', '*', '-', '{', '}'})
          @StringLength(max = 30)
          String text,
      @ForAll boolean edison) {
    StringBuilder joined = new StringBuilder();
    new Lexer(edison ? EDISON : OTHER)
        .scan(text, text.length(), (kind, start, end) -> joined.append(text, start, end));

    assertThat(joined.toString()).isEqualTo(text.replace("\n", ""));
  }

  private static List<String> pieces(Syntax syntax, String text) {
    List<String> pieces = new ArrayList<>();
    new Lexer(syntax)
        .scan(
            text,
            text.length(),
            (kind, start, end) -> pieces.add(kind + " " + text.substring(start, end)));
    pieces.removeIf(piece -> piece.startsWith("SPACE"));
    return pieces;
  }
}
