package edison.compiler.editing;

import edison.compiler.Syntax;
import edison.compiler.scope.Declaration;
import edison.compiler.scope.OutlineItem;
import edison.compiler.source.SourceText;
import edison.compiler.source.Span;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;

/**
 * Works out the margins of a text whose blocks are bracketed by words. It follows the words and the
 * outline, and does not parse, so a text with mistakes is indented as far as they allow.
 */
final class BlockMargins {
  private static final int STEP = Margins.STEP;

  /** The symbols after which a declaration must go on. */
  private static final Set<String> JOINING = Set.of("=", ":", ",", "of");

  private record Piece(Lexer.Kind kind, int start, String word) {}

  /** A routine or a module, with the margins of its heading and of its declarations. */
  private record Scope(int end, int heading, int declarations) {}

  /** A block that is open, with the margins of its if statements that may yet get an else. */
  private record Block(int margin, Deque<Integer> ifs) {}

  private final SourceText source;
  private final Syntax.Blocks brackets;
  private final Margins margins;
  private final List<Piece> pieces = new ArrayList<>();
  private final Map<Integer, OutlineItem> scopeStarts = new HashMap<>();
  private final Deque<Scope> scopes = new ArrayDeque<>();
  private final Deque<Block> blocks = new ArrayDeque<>();
  private int parentheses;
  private String previous = "";

  /** The margin that the present word would have, if a line began with its statement. */
  private int level;

  /** The margin of the statement that comes next; empty in the middle of one. */
  private OptionalInt next = OptionalInt.empty();

  /** The level of the present statement or declaration, and the line on which it began. */
  private int phraseLevel;

  private int phraseLine = 1;

  private BlockMargins(Analysis analysis, Margins margins) {
    this.source = analysis.source();
    this.brackets = analysis.language().syntax().blocks();
    this.margins = margins;
    Lexer lexer = new Lexer(analysis.language().syntax());
    lexer.scan(
        source.text(),
        source.text().length(),
        (kind, start, end) -> {
          if (kind != Lexer.Kind.SPACE && kind != Lexer.Kind.COMMENT) {
            pieces.add(new Piece(kind, start, lexer.spelling(source.text(new Span(start, end)))));
          }
        });
    findScopes(analysis.outline());
    scopes.push(new Scope(Integer.MAX_VALUE, -STEP, 0));
  }

  static void set(Analysis analysis, Margins margins) {
    new BlockMargins(analysis, margins).walk();
  }

  private void findScopes(List<OutlineItem> items) {
    for (OutlineItem item : items) {
      switch (item.declaration().kind()) {
        case PROCEDURE, FUNCTION, MODULE -> scopeStarts.put(item.extent().start(), item);
        default -> {}
      }
      findScopes(item.children());
    }
  }

  private void walk() {
    int line = 0;
    for (int index = 0; index < pieces.size(); index++) {
      Piece piece = pieces.get(index);
      while (scopes.element().end() <= piece.start()) {
        scopes.pop();
      }
      if (source.line(piece.start()) > line) {
        line = source.line(piece.start());
        beginLine(line, index);
      }
      take(piece, line);
      previous = piece.word();
    }
  }

  private void beginLine(int line, int index) {
    Piece first = pieces.get(index);
    String word = first.word();
    if (blocks.isEmpty()) {
      beginDeclarationLine(line, index);
    } else if (brackets.closers().contains(word) || brackets.middles().contains(word)) {
      level = blocks.element().margin();
      margins.setClosing(line, level);
    } else if (word.equals("else") && !blocks.element().ifs().isEmpty()) {
      place(line, blocks.element().ifs().element());
    } else if (next.isPresent()) {
      place(line, next.getAsInt());
    } else {
      continuePhrase(line);
    }
  }

  private void beginDeclarationLine(int line, int index) {
    boolean followsLabel = previous.equals(":") && brackets.openers().isEmpty();
    if (parentheses > 0 || (JOINING.contains(previous) && !followsLabel)) {
      continuePhrase(line);
      return;
    }
    Piece first = pieces.get(index);
    boolean isExported = first.word().equals("*") && index + 1 < pieces.size();
    Piece head = isExported ? pieces.get(index + 1) : first;
    // Some of Alva's instructions are keywords, and only they are followed by a parenthesis.
    boolean isInstruction = index + 1 < pieces.size() && pieces.get(index + 1).word().equals("(");
    place(line, marginOfDeclaration(head, head.kind() == Lexer.Kind.KEYWORD && !isInstruction));
    if (isExported) {
      // The mark of an exported name hangs in the margin.
      margins.set(line, level - Math.min(STEP, head.start() - first.start()));
    }
    phraseLevel = level;
    phraseLine = line;
  }

  private int marginOfDeclaration(Piece head, boolean beginsSection) {
    Scope scope = scopes.element();
    if (!beginsSection) {
      return scope.declarations() + STEP;
    } else if (head.word().equals("begin")) {
      return Math.max(0, scope.heading());
    }
    return scopeStarts.containsKey(head.start()) || head.word().equals("pre")
        ? scope.heading() + STEP
        : scope.declarations();
  }

  /** A writer may have lined a continuation up with something, so one that is indented stays so. */
  private void continuePhrase(int line) {
    if (margins.offset(line, phraseLine) > 0) {
      margins.moveWith(line, phraseLine);
      level = margins.of(line);
    } else {
      place(line, phraseLevel + STEP);
    }
  }

  private void place(int line, int margin) {
    level = margin;
    margins.set(line, margin);
  }

  private void take(Piece piece, int line) {
    if (next.isPresent()) {
      next = OptionalInt.empty();
      phraseLevel = level;
      phraseLine = line;
    }
    OutlineItem item = scopeStarts.get(piece.start());
    if (item != null) {
      boolean isModule = item.declaration().kind() == Declaration.Kind.MODULE;
      // A monitor that shares a line with 'type' lines up with the definitions after it.
      int heading =
          previous.equals("type") && line == phraseLine && level == scopes.element().declarations()
              ? level + STEP
              : level;
      scopes.push(new Scope(item.extent().end(), heading, isModule ? heading + STEP : heading));
    }
    String word = piece.word();
    if (piece.kind() == Lexer.Kind.BRACKET) {
      parentheses = Math.max(0, parentheses + ("([".contains(word) ? 1 : -1));
    } else if (brackets.openers().contains(word)) {
      open(word);
    } else if (!blocks.isEmpty()) {
      takeInBlock(word, blocks.element(), line);
    }
  }

  private void open(String word) {
    parentheses = 0;
    blocks.push(new Block(level, new ArrayDeque<>()));
    boolean hasCondition = word.equals("case") || (closesEveryStatement() && !word.equals("begin"));
    if (hasCondition) {
      phraseLevel = level;
    } else {
      beginStatement(blocks.element());
    }
  }

  private void takeInBlock(String word, Block block, int line) {
    if (brackets.closers().contains(word) || brackets.middles().contains(word)) {
      parentheses = 0;
      level = block.margin();
      phraseLevel = level;
      phraseLine = line;
      if (brackets.closers().contains(word)) {
        blocks.pop();
      }
    } else if (word.equals(";")
        || word.equals("|")
        || word.equals("of")
        || (word.equals("do") && closesEveryStatement())) {
      beginStatement(block);
    } else if (word.equals("then") || word.equals("do")) {
      if (word.equals("then")) {
        block.ifs().push(phraseLevel);
      }
      level = phraseLevel;
      next = OptionalInt.of(level + STEP);
    } else if (word.equals("else") && !block.ifs().isEmpty()) {
      level = block.ifs().pop();
      next = OptionalInt.of(level + STEP);
    }
  }

  private void beginStatement(Block block) {
    block.ifs().clear();
    level = block.margin() + STEP;
    next = OptionalInt.of(level);
  }

  /** In Edison 'do' is followed by statements up to an 'end', and in Pascal by a single one. */
  private boolean closesEveryStatement() {
    return brackets.openers().contains("while");
  }
}
