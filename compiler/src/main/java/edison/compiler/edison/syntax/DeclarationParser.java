package edison.compiler.edison.syntax;

import edison.compiler.scan.Name;
import edison.compiler.scan.Token;
import edison.compiler.source.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The grammar of constant, type and variable declarations, and of procedure headings. */
final class DeclarationParser {
  private final Tokens tokens;
  private final ExpressionParser expressions;

  DeclarationParser(Tokens tokens, ExpressionParser expressions) {
    this.tokens = tokens;
    this.expressions = expressions;
  }

  void constantList(List<Declaration> declarations) {
    tokens.advance();
    do {
      Name name = tokens.name("the name of a constant");
      if (!tokens.expect(Symbol.EQUAL)) {
        tokens.accept(Symbol.BECOMES);
      }
      Expression value = expressions.constantSymbol();
      if (tokens.at(Symbol.STRING_COMMA)) {
        tokens.report(
            Tokens.error(value.span().to(tokens.current().span()), "a string cannot be a constant")
                .withHelp("a constant is one character; write a string in a constructor"));
        tokens.passTo(Symbol.SEMICOLON);
        value = new Expression.Faulty(value.span());
      }
      declarations.add(new Declaration.Constant(name, value, tokens.from(name.span().start())));
    } while (listGoesOn(Symbol.EQUAL));
  }

  void variableList(List<Declaration> declarations) {
    tokens.advance();
    do {
      declarations.add(new Declaration.Variables(group(false, "the name of a variable")));
    } while (listGoesOn(Symbol.COLON));
  }

  /** Takes the semicolon before a further entry, whose first name {@code second} may follow. */
  private boolean listGoesOn(Symbol second) {
    Symbol next = tokens.following().symbol();
    if (tokens.at(Symbol.SEMICOLON)) {
      boolean wordAsName = tokens.characterAfter(tokens.following()) == ':';
      boolean entry =
          (!next.isLandmark() || wordAsName)
              && next != Symbol.STAR
              && !isPascal(tokens.following());
      return entry && tokens.accept(Symbol.SEMICOLON);
    }
    if (tokens.at(Symbol.COMMA) && next == Symbol.NAME) {
      tokens.report(tokens.expected("';'").withReplacement(";"));
      tokens.advance();
      return true;
    }
    if (tokens.at(Symbol.NAME) && (next == second || next == Symbol.COMMA)) {
      int end = tokens.previous().span().end();
      tokens.report(Tokens.error(new Span(end, end), "expected ';' between two declarations"));
      return true;
    }
    return false;
  }

  /** Whether a name is one of Pascal's words for a heading, and may be meant as such. */
  static boolean isPascalHeading(Token<Symbol> token) {
    return token.is("procedure") || token.is("function") || token.is("program");
  }

  private boolean isPascal(Token<Symbol> token) {
    return (isPascalHeading(token) || token.is("type"))
        && Character.isLetter(tokens.characterAfter(token));
  }

  private Declaration.Group group(boolean byReference, String role) {
    List<Name> names = names(role);
    if (!tokens.expect(Symbol.COLON) && (tokens.startsLine() || !tokens.at(Symbol.NAME))) {
      return new Declaration.Group(byReference, names, Name.missing(tokens.start()));
    }
    return new Declaration.Group(byReference, names, typeName());
  }

  private List<Name> names(String role) {
    List<Name> names = new ArrayList<>(4);
    do {
      names.add(tokens.name(role));
    } while (tokens.accept(Symbol.COMMA) || missingComma());
    return names;
  }

  private boolean missingComma() {
    Symbol next = tokens.following().symbol();
    boolean missing = tokens.at(Symbol.NAME) && (next == Symbol.COMMA || next == Symbol.COLON);
    if (missing) {
      tokens.report(tokens.expected("','"));
    }
    return missing;
  }

  private Name typeName() {
    boolean inPlace = tokens.at(Symbol.ARRAY) || tokens.at(Symbol.SET) || tokens.at(Symbol.RECORD);
    if (!(inPlace && !tokens.startsLine()) && !tokens.at(Symbol.NUMERAL)) {
      return tokens.name("a type name");
    }
    tokens.report(
        tokens
            .expected("a type name")
            .withHelp("every type is declared first, as in array row [1:10] (int)"));
    do {
      tokens.pass();
    } while (!tokens.startsLine() && !tokens.at(Symbol.SEMICOLON) && !tokens.symbol().isLandmark());
    return Name.missing(tokens.start());
  }

  Declaration typeDeclaration() {
    Symbol keyword = tokens.symbol();
    int start = tokens.advance().start();
    Name name = tokens.name("a name for the type");
    return switch (keyword) {
      case ENUM -> {
        tokens.expect(Symbol.LEFT_PARENTHESIS);
        List<Name> symbols = names("the name of a value");
        tokens.close(Symbol.RIGHT_PARENTHESIS);
        yield new Declaration.EnumType(name, symbols, tokens.from(start));
      }
      case RECORD -> new Declaration.RecordType(name, fieldList(), tokens.from(start));
      case SET -> new Declaration.SetType(name, partType(), tokens.from(start));
      default -> arrayType(name, start);
    };
  }

  private List<Declaration.Group> fieldList() {
    List<Declaration.Group> fields = new ArrayList<>();
    tokens.expect(Symbol.LEFT_PARENTHESIS);
    do {
      fields.add(group(false, "the name of a field"));
    } while (groupsGoOn());
    tokens.close(Symbol.RIGHT_PARENTHESIS);
    return fields;
  }

  private Declaration arrayType(Name name, int start) {
    tokens.expect(Symbol.LEFT_BRACKET);
    Expression lower = expressions.constantSymbol();
    Expression upper = new Expression.Faulty(lower.span());
    if (tokens.accept(Symbol.COLON)) {
      upper = expressions.constantSymbol();
    } else {
      tokens.report(tokens.expected("':'").withHelp("a range has two bounds, as in [1:10]"));
    }
    tokens.close(Symbol.RIGHT_BRACKET);
    return new Declaration.ArrayType(name, lower, upper, partType(), tokens.from(start));
  }

  /** The type of an array's elements or of a set's members. */
  private Name partType() {
    if (tokens.current().is("of")) {
      tokens.report(tokens.expected("'('").withHelp("write the type in parentheses, without 'of'"));
      tokens.advance();
      return typeName();
    }
    tokens.expect(Symbol.LEFT_PARENTHESIS);
    Name type = typeName();
    tokens.close(Symbol.RIGHT_PARENTHESIS);
    return type;
  }

  Declaration.Heading heading() {
    int start = tokens.start();
    if (isPascalHeading(tokens.current())) {
      tokens.reportAndMend(
          tokens
              .expected("'proc'")
              .withHelp("programs, procedures and functions begin with 'proc'")
              .withReplacement("proc"));
      tokens.advance();
    } else {
      tokens.expect(Symbol.PROC);
    }
    Name name = tokens.name("a name for the procedure");
    List<Declaration.Parameters> parameters =
        tokens.at(Symbol.LEFT_PARENTHESIS) ? parameterList() : List.of();
    Optional<Name> result =
        tokens.accept(Symbol.COLON) ? Optional.of(typeName()) : Optional.empty();
    if (result.isEmpty()
        && tokens.at(Symbol.NAME)
        && !tokens.startsLine()
        && tokens.following().symbol().isLandmark()) {
      tokens.expect(Symbol.COLON);
      result = Optional.of(typeName());
    }
    return new Declaration.Heading(name, parameters, result, tokens.from(start));
  }

  private List<Declaration.Parameters> parameterList() {
    List<Declaration.Parameters> parameters = new ArrayList<>(4);
    Span opening = tokens.advance();
    if (tokens.at(Symbol.RIGHT_PARENTHESIS)) {
      tokens.reportAndMend(
          Tokens.error(opening.to(tokens.advance()), "a list cannot be empty")
              .withHelp("a procedure without parameters has no parentheses")
              .withReplacement(""));
      return parameters;
    }
    tokens.enter();
    do {
      boolean twoNames = tokens.at(Symbol.NAME) && tokens.following().symbol() == Symbol.NAME;
      if (twoNames && !isPascalHeading(tokens.current())) {
        tokens.correctTo(List.of(Symbol.PROC, Symbol.VAR));
      }
      if (tokens.at(Symbol.PROC) || (twoNames && isPascalHeading(tokens.current()))) {
        parameters.add(heading());
      } else {
        parameters.add(group(tokens.accept(Symbol.VAR), "the name of a parameter"));
      }
    } while (wordStartsParameter() || groupsGoOn());
    tokens.leave();
    tokens.close(Symbol.RIGHT_PARENTHESIS);
    return parameters;
  }

  /** Whether a further parameter begins, with a word symbol and without its semicolon. */
  private boolean wordStartsParameter() {
    boolean starts = (tokens.at(Symbol.VAR) || tokens.at(Symbol.PROC)) && !tokens.startsLine();
    if (starts) {
      tokens.report(tokens.expected("';' or ')'"));
    }
    return starts;
  }

  /** Takes the semicolon between two groups of fields or parameters. */
  private boolean groupsGoOn() {
    if (tokens.at(Symbol.SEMICOLON) && tokens.following().symbol() == Symbol.RIGHT_PARENTHESIS) {
      tokens.reportAndMend(
          Tokens.error(tokens.advance(), "';' cannot stand before ')'")
              .withHelp("remove it")
              .withReplacement(""));
      return false;
    }
    if (tokens.at(Symbol.COMMA)) {
      tokens.reportAndMend(
          tokens.expected("';'").withHelp("write (a, b: int; c: char)").withReplacement(";"));
      tokens.advance();
      return true;
    }
    if (tokens.at(Symbol.NAME)) {
      tokens.report(tokens.expected("';' or ')'"));
      return true;
    }
    return tokens.accept(Symbol.SEMICOLON);
  }
}
