package edison.compiler.pascal.model;

import java.util.List;

/** An operator of either Pascal. */
public enum Operator {
  EQUAL(Level.RELATION, "="),
  NOT_EQUAL(Level.RELATION, "<>"),
  LESS(Level.RELATION, "<"),
  NOT_LESS(Level.RELATION, ">="),
  GREATER(Level.RELATION, ">"),
  NOT_GREATER(Level.RELATION, "<="),
  IN(Level.RELATION, "in"),
  PLUS(Level.ADDING, "+"),
  MINUS(Level.ADDING, "-"),
  OR(Level.ADDING, "or"),
  TIMES(Level.MULTIPLYING, "*"),
  SLASH(Level.MULTIPLYING, "/"),
  DIV(Level.MULTIPLYING, "div"),
  MOD(Level.MULTIPLYING, "mod"),
  AND(Level.MULTIPLYING, "and &"),
  NOT(Level.NEGATION, "not");

  /** How tightly an operator binds, the loosest first. */
  public enum Level {
    RELATION,
    ADDING,
    MULTIPLYING,
    NEGATION
  }

  private final Level level;
  private final String spellings;

  Operator(Level level, String spellings) {
    this.level = level;
    this.spellings = spellings;
  }

  public Level level() {
    return level;
  }

  /** The ways of writing it, in lower case. A language may lack some. */
  public List<String> spellings() {
    return List.of(spellings.split(" "));
  }
}
