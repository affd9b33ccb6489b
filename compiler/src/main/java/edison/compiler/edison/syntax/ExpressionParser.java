package edison.compiler.edison.syntax;

import edison.compiler.diagnostic.Diagnostic;
import edison.compiler.scan.Name;
import edison.compiler.scan.Token;
import edison.compiler.source.Span;
import java.util.ArrayList;
import java.util.List;

/** The grammar of expressions and constant symbols. */
final class ExpressionParser {
  private static final String STRING_HELP =
      "double quotes enclose a comment; a string stands between apostrophes";

  private final Tokens tokens;

  ExpressionParser(Tokens tokens) {
    this.tokens = tokens;
  }

  Expression expression() {
    tokens.enter();
    Expression result = simpleExpression();
    if (tokens.symbol().isRelation()) {
      Symbol operator = tokens.symbol();
      var link = new Expression.Link(operator, tokens.advance(), simpleExpression());
      result = chain(result, List.of(link));
      if (tokens.symbol().isRelation()) {
        result = furtherRelations(result);
      }
    }
    tokens.leave();
    return result;
  }

  private Expression furtherRelations(Expression first) {
    tokens.report(
        Tokens.error(
                tokens.current().span(), "a relation cannot follow another without parentheses")
            .withHelp("'and' and 'or' bind tighter than relations: write (a < b) and (b < c)"));
    while (tokens.symbol().isRelation()) {
      tokens.advance();
      simpleExpression();
    }
    return new Expression.Faulty(tokens.from(first.span().start()));
  }

  private Expression simpleExpression() {
    Expression first;
    if (tokens.at(Symbol.PLUS) || tokens.at(Symbol.MINUS)) {
      Symbol sign = tokens.symbol();
      int start = tokens.advance().start();
      first = new Expression.Prefixed(sign, term(), tokens.from(start));
    } else {
      first = term();
    }
    if (!tokens.symbol().isAddingOperator()) {
      return first;
    }
    List<Expression.Link> links = new ArrayList<>(2);
    while (tokens.symbol().isAddingOperator()) {
      links.add(new Expression.Link(tokens.symbol(), tokens.advance(), term()));
    }
    return chain(first, links);
  }

  private Expression term() {
    Expression first = factor();
    if (!tokens.symbol().isMultiplyingOperator()) {
      return first;
    }
    List<Expression.Link> links = new ArrayList<>(2);
    while (tokens.symbol().isMultiplyingOperator()) {
      links.add(new Expression.Link(tokens.symbol(), tokens.advance(), factor()));
    }
    return chain(first, links);
  }

  private Expression chain(Expression first, List<Expression.Link> links) {
    return new Expression.Chain(first, links, tokens.from(first.span().start()));
  }

  Expression factor() {
    // The methods that recurse leave all else to others, which keeps their stack frames small.
    Expression operand;
    switch (tokens.symbol()) {
      case PLUS, MINUS, NOT -> {
        return prefixed();
      }
      case NAME -> operand = named();
      case LEFT_PARENTHESIS -> operand = parenthesized();
      default -> operand = operand();
    }
    return atSelector() ? selection(operand) : operand;
  }

  private Expression prefixed() {
    Symbol operator = tokens.symbol();
    if (operator != Symbol.NOT) {
      tokens.report(
          Tokens.error(tokens.current().span(), "a sign cannot follow an operator")
              .withHelp("put the signed operand in parentheses, as in 2 * (-3)"));
    }
    int start = tokens.advance().start();
    tokens.enter();
    Expression operand = factor();
    tokens.leave();
    return new Expression.Prefixed(operator, operand, tokens.from(start));
  }

  private Expression parenthesized() {
    int start = tokens.advance().start();
    Expression inner = expression();
    tokens.close(Symbol.RIGHT_PARENTHESIS);
    return new Expression.Parenthesized(inner, tokens.from(start));
  }

  private Expression operand() {
    int start = tokens.start();
    int value = tokens.current().value();
    return switch (tokens.symbol()) {
      case NUMERAL -> numeral(value);
      case CHARACTER -> new Expression.Graphic(value, tokens.advance());
      case FAULTY -> new Expression.Faulty(tokens.advance());
      case NAME -> named();
      case VAL -> {
        tokens.advance();
        yield new Expression.FunctionVariable(tokens.name("a function name"), tokens.from(start));
      }
      case LEFT_PARENTHESIS -> parenthesized();
      default -> missing("an expression");
    };
  }

  private Expression numeral(int value) {
    Span digits = tokens.advance();
    if (!tokens.at(Symbol.PERIOD) || tokens.following().symbol() != Symbol.NUMERAL) {
      return new Expression.Numeral(value, digits);
    }
    tokens.advance();
    Span real = digits.to(tokens.advance());
    tokens.report(
        Tokens.error(real, "a number cannot have a fraction")
            .withHelp("Edison has whole numbers only, of type 'int'"));
    return new Expression.Faulty(real);
  }

  private Expression missing(String wanted) {
    Diagnostic error = tokens.expected(wanted);
    tokens.report(tokens.followsComment() ? error.withHelp(STRING_HELP) : error);
    return new Expression.Faulty(tokens.from(tokens.previous().span().end()));
  }

  private Expression named() {
    Name name = tokens.name("a name");
    if (!tokens.at(Symbol.LEFT_PARENTHESIS)) {
      return new Expression.Named(name, List.of(), name.span());
    }
    List<Expression> arguments = new ArrayList<>(4);
    if (openArguments(name)) {
      do {
        arguments.add(expression());
      } while (tokens.accept(Symbol.COMMA) || tokens.accept(Symbol.STRING_COMMA));
    }
    return closeArguments(name, arguments);
  }

  /** Takes the opening parenthesis; false if no argument follows. */
  private boolean openArguments(Name name) {
    Span opening = tokens.advance();
    boolean isEmpty = tokens.at(Symbol.RIGHT_PARENTHESIS) && !tokens.followsComment();
    if (isEmpty) {
      tokens.reportAndMend(
          Tokens.error(opening.to(tokens.current().span()), "a list cannot be empty")
              .withHelp("write " + name.quoted() + " without parentheses")
              .withReplacement(""));
    }
    return !isEmpty;
  }

  private Expression closeArguments(Name name, List<Expression> arguments) {
    if (!tokens.at(Symbol.RIGHT_PARENTHESIS)) {
      tokens.report(tokens.expected("',' or ')'"));
      arguments.add(new Expression.Faulty(tokens.from(tokens.start())));
    }
    tokens.close(Symbol.RIGHT_PARENTHESIS);
    return new Expression.Named(name, arguments, tokens.from(name.span().start()));
  }

  private Expression selection(Expression base) {
    List<Expression.Selector> selectors = new ArrayList<>(2);
    while (atSelector()) {
      if (tokens.at(Symbol.LEFT_BRACKET)) {
        int start = tokens.advance().start();
        boolean hasMore;
        do {
          hasMore = endIndex(start, expression(), selectors);
        } while (hasMore);
      } else {
        selectors.add(namedSelector());
      }
    }
    return new Expression.Selection(base, selectors, tokens.since(base.span()));
  }

  private Expression.Selector namedSelector() {
    Token<Symbol> mark = tokens.take();
    return mark.is(Symbol.PERIOD)
        ? new Expression.Field(tokens.name("a field name"), tokens.since(mark.span()))
        : new Expression.Retyping(tokens.name("a type name"), tokens.since(mark.span()));
  }

  private boolean atSelector() {
    return tokens.at(Symbol.PERIOD) || tokens.at(Symbol.LEFT_BRACKET) || tokens.at(Symbol.COLON);
  }

  /** Adds an index to the selectors; true if another follows it, as in Pascal's a[i, j]. */
  private boolean endIndex(int start, Expression index, List<Expression.Selector> selectors) {
    boolean hasMore = tokens.at(Symbol.COMMA);
    if (!hasMore) {
      tokens.close(Symbol.RIGHT_BRACKET);
    }
    selectors.add(new Expression.Index(index, tokens.from(start)));
    if (hasMore) {
      tokens.reportAndMend(
          Tokens.error(tokens.advance(), "each index needs brackets of its own")
              .withHelp("write a[i][j]")
              .withReplacement("]["));
    }
    return hasMore;
  }

  /** A numeral, a character, a name, or {@code char(n)}, which the checker looks into. */
  Expression constantSymbol() {
    if (tokens.at(Symbol.MINUS) || tokens.at(Symbol.PLUS)) {
      return signedConstant();
    }
    if (tokens.at(Symbol.NOT) || !tokens.symbol().startsExpression()) {
      return missing("a constant");
    }
    boolean simple = !tokens.at(Symbol.LEFT_PARENTHESIS) && !tokens.at(Symbol.VAL);
    Expression constant = operand();
    if (simple && !atArithmetic()) {
      return constant;
    }
    while (atArithmetic()) {
      tokens.advance();
      operand();
    }
    Span whole = tokens.from(constant.span().start());
    tokens.reportAndMend(
        Tokens.error(whole, "a constant cannot be computed")
            .withHelp("write a numeral, a character or the name of a constant"));
    return new Expression.Faulty(whole);
  }

  /** A star may also be the export symbol of the next declaration. */
  private boolean atArithmetic() {
    return (tokens.symbol().isAddingOperator() || tokens.symbol().isMultiplyingOperator())
        && !(tokens.at(Symbol.STAR) && tokens.following().symbol().startsDeclaration());
  }

  private Expression signedConstant() {
    boolean negative = tokens.at(Symbol.MINUS);
    int start = tokens.advance().start();
    Expression operand = operand();
    Diagnostic error = Tokens.error(tokens.from(start), "a constant cannot have a sign");
    if (negative && operand instanceof Expression.Numeral numeral) {
      String octal = Integer.toOctalString(-numeral.value() & 0xFFFF);
      error =
          error
              .withHelp("write the 16 bits of -" + numeral.value() + " in octal: #" + octal)
              .withReplacement("#" + octal);
    }
    tokens.reportAndMend(error);
    return new Expression.Faulty(error.span());
  }
}
