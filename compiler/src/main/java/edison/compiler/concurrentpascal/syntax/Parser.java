package edison.compiler.concurrentpascal.syntax;

import edison.compiler.diagnostic.Diagnostics;
import edison.compiler.pascal.syntax.Expression;
import edison.compiler.scan.Name;
import edison.compiler.scan.SyntaxError;
import edison.compiler.scan.Token;
import edison.compiler.source.SourceText;
import edison.compiler.source.Span;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;

/** The rules of the grammar for programs, blocks and definitions. */
public final class Parser {
  /** Every pass recurses over the tree; this and the next limit keep it within a thread's stack. */
  public static final int MAX_NESTING = 100;

  /** In one statement, not counting those of the statements inside it. */
  public static final int MAX_OPERATORS = 250;

  /** About 15,000 lines. It keeps the trees and the code of any text within 256 MB. */
  public static final int MAX_SYMBOLS = 100_000;

  private static final Set<Symbol> LANDMARKS =
      EnumSet.of(
          Symbol.SEMICOLON,
          Symbol.CONST,
          Symbol.TYPE,
          Symbol.VAR,
          Symbol.PROCEDURE,
          Symbol.FUNCTION,
          Symbol.PROGRAM,
          Symbol.BEGIN);

  /** The parts of a block, in the order in which they must come. */
  private enum Part {
    CONSTANTS_AND_TYPES,
    VARIABLES,
    ROUTINES
  }

  private final Tokens tokens;
  private final ExpressionParser expressions;
  private final StatementParser statements;

  private Parser(SourceText source, Diagnostics diagnostics) {
    tokens = new Tokens(source, diagnostics);
    expressions = new ExpressionParser(tokens);
    statements = new StatementParser(tokens, expressions);
  }

  /** The block of the initial process, without the phrases that have mistakes. */
  public static Block parse(SourceText source, Diagnostics diagnostics) {
    Parser parser = new Parser(source, diagnostics);
    if (parser.hasHeading()) {
      parser.passHeading();
    }
    return parser.program();
  }

  /** Whether a text opens as in Pascal, in a way that cannot declare a sequential program. */
  private boolean hasHeading() {
    if (!tokens.at(Symbol.PROGRAM) || !tokens.following().is(Symbol.NAME)) {
      return false;
    }
    int distance = 2;
    Symbol next = tokens.peek(distance).symbol();
    if (next == Symbol.SEMICOLON) {
      return EnumSet.of(Symbol.CONST, Symbol.TYPE, Symbol.VAR)
          .contains(tokens.peek(distance + 1).symbol());
    }
    while (next == Symbol.LEFT_PARENTHESIS || next == Symbol.NAME || next == Symbol.COMMA) {
      next = tokens.peek(++distance).symbol();
    }
    return next == Symbol.RIGHT_PARENTHESIS;
  }

  private void passHeading() {
    tokens.refuse("a concurrent program has no heading; PROGRAM declares a sequential one");
    tokens.skipTo(EnumSet.of(Symbol.SEMICOLON));
    tokens.accept(Symbol.SEMICOLON);
  }

  private Block program() {
    if (tokens.at(Symbol.LEFT_PARENTHESIS)) {
      recovering(this::namesInParentheses);
    }
    Block block = block();
    tokens.supply(Symbol.PERIOD);
    return block;
  }

  private Block block() {
    List<Definition> definitions = new ArrayList<>();
    Part reached = Part.CONSTANTS_AND_TYPES;
    while (!tokens.at(Symbol.BEGIN) && !tokens.at(Symbol.END_OF_TEXT)) {
      switch (tokens.symbol()) {
        case CONST, TYPE, VAR -> {
          if (reached != Part.CONSTANTS_AND_TYPES) {
            tokens.refuse(
                "a block has its CONST and TYPE parts, one VAR part, and then its routines");
          }
          reached = tokens.at(Symbol.VAR) ? Part.VARIABLES : Part.CONSTANTS_AND_TYPES;
          part(definitions);
        }
        case PROCEDURE, FUNCTION, PROGRAM -> {
          reached = Part.ROUTINES;
          recovering(this::routine).ifPresent(definitions::add);
        }
        default -> {
          if (atEntryBeforeRoutine()) {
            tokens.refuse("ENTRY comes after the word PROCEDURE or FUNCTION");
          } else {
            tokens.report(tokens.expected("a definition or BEGIN"));
          }
          tokens.take();
          tokens.skipTo(LANDMARKS);
        }
      }
    }
    Span begin = tokens.supply(Symbol.BEGIN);
    return new Block(definitions, begin, statements.statements(), tokens.supply(Symbol.END));
  }

  private void part(List<Definition> definitions) {
    Symbol word = tokens.take().symbol();
    do {
      recovering(() -> definition(word)).ifPresent(definitions::add);
    } while (tokens.at(Symbol.NAME) || (word == Symbol.VAR && atVariableEntry()));
  }

  private boolean atVariableEntry() {
    return tokens.at(Symbol.ENTRY) && !atEntryBeforeRoutine();
  }

  private boolean atEntryBeforeRoutine() {
    return tokens.at(Symbol.ENTRY)
        && (tokens.following().is(Symbol.PROCEDURE) || tokens.following().is(Symbol.FUNCTION));
  }

  private <T> Optional<T> recovering(Supplier<T> phrase) {
    try {
      return Optional.of(phrase.get());
    } catch (SyntaxError error) {
      tokens.report(error.diagnostic());
      tokens.skipTo(LANDMARKS);
      tokens.accept(Symbol.SEMICOLON);
      return Optional.empty();
    }
  }

  private Definition definition(Symbol word) {
    Definition definition;
    if (word == Symbol.VAR) {
      definition = new Definition.OfVariables(tokens.accept(Symbol.ENTRY), group());
    } else {
      Name name = tokens.name();
      tokens.require(Symbol.EQUAL);
      definition =
          word == Symbol.CONST
              ? new Definition.OfConstant(name, expressions.constant())
              : new Definition.OfType(name, type());
    }
    tokens.supply(Symbol.SEMICOLON);
    return definition;
  }

  private Definition routine() {
    Token<Symbol> word = tokens.take();
    boolean entry = word.symbol() != Symbol.PROGRAM && tokens.accept(Symbol.ENTRY);
    Name name = tokens.name();
    List<Formals> parameters = formals();
    Optional<Name> result = Optional.empty();
    if (word.symbol() == Symbol.FUNCTION) {
      tokens.supply(Symbol.COLON);
      result = Optional.of(tokens.name());
    }
    tokens.supply(Symbol.SEMICOLON);
    if (word.symbol() == Symbol.PROGRAM) {
      return new Definition.OfProgram(name, parameters, accessRights(), tokens.since(word.span()));
    }
    Block block = tokens.nested(this::block);
    Span whole = tokens.since(word.span());
    tokens.supply(Symbol.SEMICOLON);
    return new Definition.OfRoutine(entry, name, parameters, result, block, whole);
  }

  private List<Name> accessRights() {
    if (!tokens.accept(Symbol.ENTRY)) {
      return List.of();
    }
    List<Name> entries = names();
    tokens.supply(Symbol.SEMICOLON);
    return entries;
  }

  private List<Formals> formals() {
    List<Formals> formals = new ArrayList<>();
    if (tokens.accept(Symbol.LEFT_PARENTHESIS)) {
      try {
        do {
          boolean variable = tokens.accept(Symbol.VAR);
          List<Name> names = names();
          tokens.require(Symbol.COLON);
          formals.add(new Formals(variable, names, tokens.accept(Symbol.UNIV), tokens.name()));
        } while (tokens.accept(Symbol.SEMICOLON));
        tokens.require(Symbol.RIGHT_PARENTHESIS);
      } catch (SyntaxError error) {
        tokens.report(error.diagnostic());
        tokens.skipTo(EnumSet.of(Symbol.RIGHT_PARENTHESIS, Symbol.BEGIN));
        tokens.accept(Symbol.RIGHT_PARENTHESIS);
      }
    }
    return formals;
  }

  private TypeForm.Group group() {
    List<Name> names = names();
    tokens.require(Symbol.COLON);
    return new TypeForm.Group(names, type());
  }

  private List<Name> names() {
    return tokens.list(Symbol.COMMA, tokens::name);
  }

  private List<Name> namesInParentheses() {
    tokens.take();
    List<Name> names = names();
    tokens.require(Symbol.RIGHT_PARENTHESIS);
    return names;
  }

  private TypeForm type() {
    Span start = tokens.span();
    return switch (tokens.symbol()) {
      case NAME ->
          tokens.following().is(Symbol.UP_TO) ? subrange() : new TypeForm.Named(tokens.name());
      case INTEGER, REAL, QUOTED, PLUS, MINUS -> subrange();
      case LEFT_PARENTHESIS -> new TypeForm.Enumeration(namesInParentheses(), tokens.since(start));
      case SET -> {
        tokens.take();
        tokens.require(Symbol.OF);
        yield new TypeForm.SetOf(tokens.nested(this::type), tokens.since(start));
      }
      case ARRAY -> {
        tokens.take();
        tokens.require(Symbol.LEFT_BRACKET);
        yield tokens.nested(() -> arrayType(start));
      }
      case RECORD -> tokens.nested(this::recordType);
      case CLASS, MONITOR, PROCESS -> tokens.nested(this::systemType);
      default -> throw tokens.missing("a type");
    };
  }

  private TypeForm subrange() {
    Expression lower = expressions.constant();
    tokens.require(Symbol.UP_TO);
    return new TypeForm.Subrange(lower, expressions.constant(), tokens.since(lower.span()));
  }

  private TypeForm arrayType(Span start) {
    TypeForm index = type();
    if (tokens.accept(Symbol.COMMA)) {
      return new TypeForm.ArrayOf(
          index, tokens.nested(() -> arrayType(tokens.span())), tokens.since(start));
    }
    tokens.require(Symbol.RIGHT_BRACKET);
    tokens.require(Symbol.OF);
    return new TypeForm.ArrayOf(index, type(), tokens.since(start));
  }

  private TypeForm recordType() {
    Span start = tokens.take().span();
    List<TypeForm.Group> fields = new ArrayList<>(List.of(group()));
    while (tokens.accept(Symbol.SEMICOLON)) {
      if (tokens.at(Symbol.END)) {
        tokens.refuse("no ';' may stand before the END of a RECORD");
      } else {
        fields.add(group());
      }
    }
    tokens.require(Symbol.END);
    return new TypeForm.RecordOf(fields, tokens.since(start));
  }

  private TypeForm systemType() {
    Token<Symbol> word = tokens.take();
    List<Formals> parameters = formals();
    tokens.accept(Symbol.SEMICOLON);
    if (tokens.at(Symbol.PLUS)) {
      if (word.symbol() != Symbol.PROCESS) {
        tokens.refuse("only a process can have store for sequential programs");
      }
      tokens.take();
      tokens.supply(Symbol.INTEGER);
    }
    return new TypeForm.SystemType(word, parameters, block(), tokens.since(word.span()));
  }
}
