package edison.compiler.edison.syntax;

import edison.compiler.diagnostic.Diagnostic;
import edison.compiler.scan.Token;
import edison.compiler.source.Span;
import java.util.ArrayList;
import java.util.List;

/** The grammar of programs, procedures and modules. */
final class BlockParser {
  private static final List<Symbol> BLOCK_WORDS =
      List.of(
          Symbol.BEGIN,
          Symbol.PROC,
          Symbol.VAR,
          Symbol.CONST,
          Symbol.MODULE,
          Symbol.ENUM,
          Symbol.RECORD,
          Symbol.ARRAY,
          Symbol.SET,
          Symbol.POST,
          Symbol.PRE,
          Symbol.LIB);

  private final Tokens tokens;
  private final ExpressionParser expressions;
  private final StatementParser statements;
  private final DeclarationParser declarations;

  BlockParser(Tokens tokens) {
    this.tokens = tokens;
    this.expressions = new ExpressionParser(tokens);
    this.statements = new StatementParser(tokens, expressions);
    this.declarations = new DeclarationParser(tokens, expressions);
  }

  List<Declaration> program() {
    List<Declaration> list = new ArrayList<>();
    while (!tokens.at(Symbol.PROC) && !atPascalHeading()) {
      switch (tokens.symbol()) {
        case CONST, ENUM, RECORD, ARRAY, SET -> declaration(list);
        case VAR, MODULE, PRE, POST, LIB -> {
          tokens.report(
              Tokens.error(
                      tokens.current().span(),
                      "only constants and types may stand before the program's procedure")
                  .withHelp("move this behind the program's heading"));
          declaration(list);
        }
        case SEMICOLON -> straySemicolon();
        case END_OF_TEXT, BEGIN -> {
          reportNoHeading();
          if (tokens.at(Symbol.BEGIN)) {
            block(false);
          }
          return list;
        }
        default -> {
          if (!tokens.correctTo(BLOCK_WORDS)) {
            reportNoHeading();
            tokens.doubtStructure();
            passLine();
          }
        }
      }
    }
    list.add(completeProcedure(false, tokens.start()));
    if (!tokens.at(Symbol.END_OF_TEXT)) {
      tokens.reportUnbalanced(textAfterProgram());
    }
    return list;
  }

  private void reportNoHeading() {
    tokens.report(
        tokens.expected("'proc'").withHelp("a program is a procedure: proc main begin ... end"));
  }

  /** Passes over the rest of a line of declarations that makes no sense. */
  private void passLine() {
    do {
      tokens.pass();
    } while (!tokens.startsLine() && !tokens.at(Symbol.BEGIN) && !tokens.at(Symbol.END_OF_TEXT));
  }

  private Diagnostic textAfterProgram() {
    Diagnostic error = tokens.expected("the end of the text");
    if (tokens.following().symbol() == Symbol.END_OF_TEXT) {
      return error
          .withHelp("remove it: nothing follows the program's last 'end'")
          .withReplacement("");
    }
    error = error.withNote(tokens.previous().span(), "the program ends here");
    return tokens.symbol().startsDeclaration()
        ? error.withHelp("a program is one procedure; declare the others inside it")
        : error.withHelp("there may be one 'end' too many before this");
  }

  private boolean atPascalHeading() {
    return DeclarationParser.isPascalHeading(tokens.current())
        && tokens.following().symbol() == Symbol.NAME;
  }

  private void declaration(List<Declaration> list) {
    int start = tokens.start();
    switch (tokens.symbol()) {
      case CONST -> declarations.constantList(list);
      case VAR -> declarations.variableList(list);
      case ENUM, RECORD, ARRAY, SET -> list.add(declarations.typeDeclaration());
      case MODULE ->
          list.add(new Declaration.ModuleBlock(tokens.advance(), block(true), tokens.from(start)));
      case PRE -> {
        tokens.advance();
        list.add(new Declaration.Predeclaration(declarations.heading()));
      }
      case LIB -> list.add(libraryProcedure());
      default -> list.add(completeProcedure(tokens.accept(Symbol.POST), start));
    }
  }

  private Declaration completeProcedure(boolean post, int start) {
    Declaration.Heading heading = declarations.heading();
    if (tokens.isRecovering() && !tokens.startsLine() && !tokens.at(Symbol.BEGIN)) {
      passLine();
    }
    return new Declaration.Complete(post, heading, block(false), tokens.from(start));
  }

  private Declaration libraryProcedure() {
    int start = tokens.advance().start();
    Declaration.Heading heading = declarations.heading();
    tokens.expect(Symbol.LEFT_BRACKET);
    Expression key = expressions.expression();
    tokens.close(Symbol.RIGHT_BRACKET);
    return new Declaration.Library(heading, key, tokens.from(start));
  }

  private Declaration.Block block(boolean module) {
    tokens.enter();
    List<Declaration> list = new ArrayList<>();
    while (!tokens.at(Symbol.BEGIN) && !tokens.at(Symbol.END_OF_TEXT)) {
      if (tokens.symbol().startsDeclaration() || atPascalHeading()) {
        declaration(list);
      } else if (tokens.at(Symbol.STAR)) {
        exported(list, module);
      } else if (!strayInDeclarations()) {
        break;
      }
    }
    Token<Symbol> opening = tokens.current();
    boolean empty = tokens.at(Symbol.END);
    if (!tokens.accept(Symbol.BEGIN)) {
      Diagnostic error = tokens.expected("a declaration or 'begin'");
      if (tokens.at(Symbol.END_OF_TEXT)) {
        tokens.reportUnbalanced(error);
      } else {
        tokens.report(
            module && empty
                ? error.withHelp("a module ends with statements: begin skip end")
                : error);
        tokens.doubtStructure();
      }
    }
    tokens.leave();
    List<Statement> body = statements.statementPart(opening);
    while (endsEarly(opening)) {
      tokens.reportUnbalanced(
          Tokens.error(tokens.previous().span(), "this ends the block, but its statements go on")
              .withHelp("there may be one 'end' too many, here or before"));
      Token<Symbol> end = tokens.previous();
      tokens.accept(Symbol.SEMICOLON);
      body.addAll(statements.statementPart(end));
    }
    Span end = tokens.previous().span();
    return new Declaration.Block(
        list, body, end, tokens.isRecovering() ? tokens.start() : end.end());
  }

  /** Whether what follows a block's {@code end} is more of that block. */
  private boolean endsEarly(Token<Symbol> opening) {
    Token<Symbol> next = tokens.following();
    if (tokens.previous().symbol() != Symbol.END) {
      return false;
    } else if (tokens.at(Symbol.SEMICOLON)) {
      return next.symbol().startsStatement() && !DeclarationParser.isPascalHeading(next);
    }
    return tokens.at(Symbol.ELSE)
        || tokens.at(Symbol.ALSO)
        || (tokens.at(Symbol.END)
            && tokens.indentation(tokens.current().span()) >= tokens.indentation(opening.span()));
  }

  private void exported(List<Declaration> list, boolean module) {
    Span star = tokens.advance();
    if (!module) {
      tokens.report(
          Tokens.error(star, "only a module can export")
              .withHelp("remove the '*'")
              .withReplacement(""));
    } else if (tokens.symbol().startsDeclaration() || atPascalHeading()) {
      List<Declaration> exported = new ArrayList<>();
      declaration(exported);
      list.add(new Declaration.Exported(exported));
    } else {
      tokens.report(tokens.expected("a declaration"));
    }
  }

  /** Gets past what is no declaration; false if it seems to be this block's statements. */
  private boolean strayInDeclarations() {
    Symbol next = tokens.following().symbol();
    if (tokens.at(Symbol.SEMICOLON)) {
      straySemicolon();
    } else if (tokens.current().is("type") && next == Symbol.NAME) {
      tokens.report(
          tokens
              .expected("a declaration or 'begin'")
              .withHelp("a type is declared by 'enum', 'record', 'array' or 'set' and its name"));
      do {
        tokens.pass();
      } while (!tokens.at(Symbol.END_OF_TEXT) && !(tokens.startsLine() && atDeclarationOrBody()));
    } else if (tokens.correctTo(BLOCK_WORDS)) {
      return true;
    } else if (atStatementPart(next)) {
      return false;
    } else {
      tokens.report(unexpectedInDeclarations(next));
      tokens.doubtStructure();
      passLine();
    }
    return true;
  }

  private boolean atDeclarationOrBody() {
    return tokens.symbol().startsDeclaration() || tokens.at(Symbol.BEGIN) || atPascalHeading();
  }

  private boolean atStatementPart(Symbol next) {
    if (tokens.at(Symbol.NAME)) {
      return tokens.startsLine()
          && switch (next) {
            case BECOMES, LEFT_PARENTHESIS, LEFT_BRACKET, PERIOD, SEMICOLON, END -> true;
            default -> false;
          };
    }
    return tokens.symbol().startsStatement() || tokens.at(Symbol.END);
  }

  private Diagnostic unexpectedInDeclarations(Symbol next) {
    Diagnostic error = tokens.expected("a declaration or 'begin'");
    if (tokens.at(Symbol.BECOMES) || tokens.at(Symbol.EQUAL)) {
      return error.withHelp("a variable gets its first value from a statement after 'begin'");
    } else if (tokens.current().is("forward")) {
      return error.withHelp("write 'pre proc' here, and 'post proc' where the body is");
    } else if (tokens.at(Symbol.NAME) && tokens.previous().symbol() == Symbol.MODULE) {
      return error.withHelp("a module has no name; put one in a comment");
    } else if (tokens.at(Symbol.NAME) && (next == Symbol.COLON || next == Symbol.COMMA)) {
      return error
          .withHelp("a list of variables begins with 'var'")
          .withInsertion(tokens.start(), "var ");
    }
    return error;
  }

  private void straySemicolon() {
    tokens.reportAndMend(
        Tokens.error(tokens.advance(), "';' cannot follow a heading or a declaration")
            .withHelp("remove it: a semicolon stands only between two entries of one list")
            .withReplacement(""));
  }
}
