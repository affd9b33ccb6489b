package edison.compiler.superpascal.syntax;

import edison.compiler.pascal.syntax.Expression;
import edison.compiler.scan.Name;
import edison.compiler.source.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Parses a program, its routines and their declarations. */
final class BlockParser {
  /** The parts of a block, in the order in which they must come. */
  private static final List<Symbol> PARTS =
      List.of(Symbol.CONST, Symbol.TYPE, Symbol.VAR, Symbol.PROCEDURE);

  private final Tokens tokens;
  private final ExpressionParser expressions;
  private final StatementParser statements;
  private int errorsInStatements;

  BlockParser(Tokens tokens) {
    this.tokens = tokens;
    expressions = new ExpressionParser(tokens);
    statements = new StatementParser(tokens, expressions);
  }

  Tree program() {
    int start = tokens.start();
    tokens.expect(Symbol.PROGRAM);
    Name name = tokens.name("the name of the program");
    if (tokens.accept(Symbol.LEFT_PARENTHESIS)) {
      names("an identifier");
      tokens.expect(Symbol.RIGHT_PARENTHESIS);
    }
    Span heading = tokens.from(start);
    tokens.endDeclaration();
    Block block = block();
    // Whatever follows the period is no part of the program, so it is not even scanned.
    if (!tokens.at(Symbol.PERIOD)) {
      tokens.report(tokens.expected("'.' to end the program"));
    }
    Block.Routine program = new Block.Routine(name, List.of(), Optional.empty(), heading, block);
    return new Tree(program, tokens.errorCount() == errorsInStatements);
  }

  private Block block() {
    tokens.enter();
    List<Block.Definition> definitions = new ArrayList<>();
    int earliestPart = 0;
    while (!tokens.at(Symbol.BEGIN) && !tokens.at(Symbol.END_OF_TEXT)) {
      int part = PARTS.indexOf(tokens.at(Symbol.FUNCTION) ? Symbol.PROCEDURE : tokens.symbol());
      if (part < 0) {
        tokens.report(tokens.expected("a declaration or 'begin'"));
        tokens.pass();
        continue;
      }
      if (part < earliestPart) {
        tokens.report(
            ErrorClass.SYNTAX
                .at(tokens.current().span(), tokens.symbol().quoted() + " comes too late")
                .withHelp(
                    "a block has one const, one type and one var part, in that order, and then its routines"));
      }
      earliestPart = Math.min(part + 1, PARTS.size() - 1);
      part(definitions);
    }
    Span opening = tokens.current().span();
    tokens.expect(Symbol.BEGIN);
    int errors = tokens.errorCount();
    Statement body = statements.sequence();
    errorsInStatements += tokens.errorCount() - errors;
    if (!tokens.accept(Symbol.END)) {
      tokens.report(tokens.expected("'end'").withNote(opening, "to close this"));
    }
    tokens.leave();
    return new Block(definitions, body, tokens.previous().span());
  }

  private void part(List<Block.Definition> definitions) {
    Symbol opening = tokens.symbol();
    int start = tokens.advance().start();
    boolean isRoutine = opening == Symbol.PROCEDURE || opening == Symbol.FUNCTION;
    do {
      definitions.add(
          switch (opening) {
            case CONST -> constantDefinition();
            case TYPE -> typeDefinition();
            case VAR -> group(false);
            default -> routine(opening == Symbol.FUNCTION, start);
          });
      tokens.endDeclaration();
    } while (!isRoutine && tokens.at(Symbol.NAME));
  }

  private Block.Constant constantDefinition() {
    Name name = tokens.name("a constant identifier");
    tokens.expect(Symbol.EQUAL, Symbol.BECOMES);
    return new Block.Constant(name, expressions.constant());
  }

  private Block.TypeDefinition typeDefinition() {
    int start = tokens.start();
    Name name = tokens.name("a type identifier");
    tokens.expect(Symbol.EQUAL, Symbol.COLON);
    return new Block.TypeDefinition(name, newType(), tokens.from(start));
  }

  private Block.NewType newType() {
    if (tokens.at(Symbol.LEFT_PARENTHESIS)) {
      return new Block.Enumeration(namesInParentheses("a constant identifier"));
    }
    if (tokens.accept(Symbol.STAR)) {
      return new Block.ChannelType(namesInParentheses("a type identifier"));
    }
    if (tokens.accept(Symbol.ARRAY)) {
      return arrayType();
    }
    if (tokens.accept(Symbol.RECORD)) {
      return recordType();
    }
    tokens.report(
        tokens
            .expected("an enumeration, array, record or channel type")
            .withHelp("SuperPascal has no subranges, and no second name for a type"));
    return new Block.FaultyType();
  }

  private Block.NewType arrayType() {
    tokens.expect(Symbol.LEFT_BRACKET);
    Expression lower = expressions.constant();
    refuse(Symbol.RIGHT_BRACKET, "'..'", "an index needs its two bounds, as in [red..blue]");
    tokens.expect(Symbol.DOUBLE_PERIOD, Symbol.COLON);
    Expression upper = expressions.constant();
    refuse(Symbol.COMMA, "']'", "an array has one index; name a row type, and make an array of it");
    tokens.expect(Symbol.RIGHT_BRACKET);
    tokens.expect(Symbol.OF);
    return new Block.ArrayType(lower, upper, typeName());
  }

  /** Reports a symbol that begins something which only Pascal has, if it comes next. */
  private void refuse(Symbol habit, String wanted, String help) {
    if (tokens.at(habit)) {
      tokens.report(tokens.expected(wanted).withHelp(help));
    }
  }

  private Block.NewType recordType() {
    List<Block.Group> fields = new ArrayList<>();
    do {
      refuse(Symbol.CASE, "an identifier", "a record has no variants");
      fields.add(group(false));
    } while (separator() && !tokens.at(Symbol.END));
    tokens.expect(Symbol.END);
    return new Block.RecordType(fields);
  }

  /** Takes the semicolon between two groups, or notes that it is missing. */
  private boolean separator() {
    if (tokens.at(Symbol.NAME)) {
      tokens.expect(Symbol.SEMICOLON);
      return true;
    }
    return tokens.accept(Symbol.SEMICOLON);
  }

  private Block.Routine routine(boolean isFunction, int start) {
    Name name = tokens.name(isFunction ? "a function identifier" : "a procedure identifier");
    List<Block.Group> formals = new ArrayList<>();
    if (tokens.accept(Symbol.LEFT_PARENTHESIS)) {
      do {
        if (tokens.at(Symbol.PROCEDURE) || tokens.at(Symbol.FUNCTION)) {
          passRoutineParameter();
        } else {
          formals.add(group(tokens.accept(Symbol.VAR)));
        }
      } while (separator() || (tokens.at(Symbol.COMMA) && passComma()));
      tokens.expect(Symbol.RIGHT_PARENTHESIS);
    }
    Optional<Name> result = Optional.empty();
    if (isFunction) {
      tokens.expect(Symbol.COLON);
      result = Optional.of(typeName());
    }
    Span heading = tokens.from(start);
    tokens.endDeclaration();
    boolean isForward = tokens.at(Symbol.NAME) && tokens.current().is("forward");
    return new Block.Routine(name, formals, result, heading, isForward ? passForward() : block());
  }

  private void passRoutineParameter() {
    tokens.report(tokens.expected("an identifier").withHelp("a routine cannot be a parameter"));
    for (int open = 0; !endsParameter(open); tokens.pass()) {
      open += tokens.at(Symbol.LEFT_PARENTHESIS) ? 1 : tokens.at(Symbol.RIGHT_PARENTHESIS) ? -1 : 0;
    }
  }

  private boolean endsParameter(int openParentheses) {
    return switch (tokens.symbol()) {
      case SEMICOLON, RIGHT_PARENTHESIS -> openParentheses == 0;
      case BEGIN, END_OF_TEXT -> true;
      default -> false;
    };
  }

  private Block passForward() {
    tokens.report(
        tokens
            .expected("a declaration or 'begin'")
            .withHelp(
                "there is no 'forward'; to call each other, one routine lies inside the other"));
    Span word = tokens.advance();
    return new Block(List.of(), new Statement.Sequence(List.of(), word), word);
  }

  private boolean passComma() {
    tokens.expect(Symbol.SEMICOLON, Symbol.COMMA);
    return true;
  }

  private Block.Group group(boolean byReference) {
    List<Name> names = names("an identifier");
    tokens.expect(Symbol.COLON);
    return new Block.Group(names, typeName(), byReference);
  }

  private Name typeName() {
    if (tokens.at(Symbol.ARRAY) || tokens.at(Symbol.RECORD) || tokens.at(Symbol.STAR)) {
      tokens.report(
          tokens
              .expected("a type identifier")
              .withHelp("every type needs a name: define it in a type part"));
      Name missing = tokens.name("a type identifier");
      tokens.enter();
      newType();
      tokens.leave();
      return missing;
    }
    return tokens.name("a type identifier");
  }

  private List<Name> namesInParentheses(String role) {
    tokens.expect(Symbol.LEFT_PARENTHESIS);
    List<Name> names = names(role);
    tokens.expect(Symbol.RIGHT_PARENTHESIS);
    return names;
  }

  private List<Name> names(String role) {
    List<Name> names = new ArrayList<>();
    do {
      names.add(tokens.name(role));
    } while (tokens.accept(Symbol.COMMA));
    return names;
  }
}
