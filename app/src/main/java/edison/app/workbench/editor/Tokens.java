package edison.app.workbench.editor;

import edison.compiler.Syntax;
import edison.compiler.editing.Lexer;
import javax.swing.text.Segment;
import javax.swing.text.TabExpander;
import org.fife.ui.rsyntaxtextarea.RSyntaxTextArea;
import org.fife.ui.rsyntaxtextarea.Token;
import org.fife.ui.rsyntaxtextarea.TokenImpl;
import org.fife.ui.rsyntaxtextarea.TokenMakerBase;
import org.fife.ui.rsyntaxtextarea.TokenTypes;

/** Hands the pieces that the {@link Lexer} finds to the text area, which colours them. */
final class Tokens extends TokenMakerBase {
  /** The library walks a line's tokens for every key and repaint, so a long line gets few. */
  static final int COLOURED_COLUMNS = 10_000;

  /** To find the character under the pointer, the library takes the square of a token's length. */
  static final int LONGEST_TOKEN = 256;

  private final Lexer lexer;

  Tokens(Syntax syntax) {
    lexer = new Lexer(syntax);
  }

  // The library carries a line's state to the next as the negative type of its last token.
  @Override
  public Token getTokenList(Segment line, int previousType, int lineOffset) {
    Chain chain = new Chain(line, lineOffset);
    int state =
        lexer.scanLine(
            line.toString(),
            Math.max(Lexer.OUTSIDE_COMMENTS, -previousType),
            (kind, start, end) -> chain.extendTo(Math.min(end, COLOURED_COLUMNS), typeOf(kind)));
    chain.extendTo(line.count, TokenTypes.IDENTIFIER);
    return chain.endedBy(state == Lexer.OUTSIDE_COMMENTS ? TokenTypes.NULL : -state);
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

  /** Finds the character under the pointer by first passing over whole tokens. */
  private static final class Piece extends TokenImpl {
    Piece(Segment line, int first, int last, int offset, int type) {
      super(line, first, last, offset, type, 0);
    }

    @Override
    public int getListOffset(RSyntaxTextArea area, TabExpander tabs, float lineStart, float x) {
      Piece piece = this;
      float left = lineStart;
      while (piece.getNextToken() instanceof Piece next && next.isPaintable()) {
        float right = left + piece.getWidth(area, tabs, left);
        if (right > x) {
          break;
        }
        piece = next;
        left = right;
      }
      return piece.offsetFromHere(area, tabs, left, x);
    }

    private int offsetFromHere(RSyntaxTextArea area, TabExpander tabs, float left, float x) {
      return super.getListOffset(area, tabs, left, x);
    }
  }

  /** The tokens of a line. The library's own pool of them grows in quadratic time. */
  private static final class Chain {
    private final Segment line;
    private final int lineOffset;
    private final TokenImpl head = new TokenImpl();
    private TokenImpl last = head;
    private int covered;

    Chain(Segment line, int lineOffset) {
      this.line = line;
      this.lineOffset = lineOffset;
    }

    void extendTo(int end, int type) {
      while (covered < end) {
        int cut = Math.min(end, covered + LONGEST_TOKEN);
        boolean withinCharacter = cut < line.count && Character.isLowSurrogate(line.charAt(cut));
        add(withinCharacter ? cut + 1 : cut, type);
      }
    }

    Token endedBy(int type) {
      if (type == TokenTypes.NULL) {
        last.setNextToken(new TokenImpl());
      } else {
        add(covered, type);
      }
      return head.getNextToken();
    }

    private void add(int end, int type) {
      TokenImpl token =
          new Piece(line, line.offset + covered, line.offset + end - 1, lineOffset + covered, type);
      last.setNextToken(token);
      last = token;
      covered = end;
    }
  }
}
