package edison.app.workbench.editor;

import edison.app.workbench.analysis.Lexer;
import edison.compiler.editing.Syntax;
import javax.swing.text.Segment;
import org.fife.ui.rsyntaxtextarea.Token;
import org.fife.ui.rsyntaxtextarea.TokenMakerBase;
import org.fife.ui.rsyntaxtextarea.TokenTypes;

/** Hands the pieces that the {@link Lexer} finds to the text area, which colours them. */
final class Tokens extends TokenMakerBase {
  private final Lexer lexer;

  Tokens(Syntax syntax) {
    lexer = new Lexer(syntax);
  }

  // The library carries a line's state to the next as the negative type of its last token.
  @Override
  public Token getTokenList(Segment line, int previousType, int lineOffset) {
    resetTokenList();
    int state =
        lexer.scanLine(
            line.toString(),
            Math.max(Lexer.OUTSIDE_COMMENTS, -previousType),
            (kind, start, end) ->
                addToken(
                    line,
                    line.offset + start,
                    line.offset + end - 1,
                    typeOf(kind),
                    lineOffset + start));
    if (state == Lexer.OUTSIDE_COMMENTS) {
      addNullToken();
    } else {
      int end = line.offset + line.count;
      addToken(line, end, end - 1, -state, lineOffset + line.count);
    }
    return firstToken;
  }

  @Override
  public int getClosestStandardTokenTypeForInternalType(int type) {
    return type < 0 ? TokenTypes.COMMENT_MULTILINE : type;
  }

  private static int typeOf(Lexer.Kind kind) {
    return switch (kind) {
      case KEYWORD -> TokenTypes.RESERVED_WORD;
      case STANDARD_NAME -> TokenTypes.FUNCTION;
      case NAME -> TokenTypes.IDENTIFIER;
      case NUMERAL -> TokenTypes.LITERAL_NUMBER_DECIMAL_INT;
      case STRING -> TokenTypes.LITERAL_STRING_DOUBLE_QUOTE;
      case COMMENT -> TokenTypes.COMMENT_MULTILINE;
      case BRACKET -> TokenTypes.SEPARATOR;
      case SYMBOL -> TokenTypes.OPERATOR;
      case SPACE -> TokenTypes.WHITESPACE;
    };
  }
}
