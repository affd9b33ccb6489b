package edison.compiler.pascal.model;

/** What an operator does, however its language spells it. */
public enum Operator {
  PLUS,
  MINUS,
  TIMES,
  SLASH,
  DIV,
  MOD,
  NOT,
  AND,
  OR,
  IN,
  EQUAL,
  NOT_EQUAL,
  LESS,
  NOT_LESS,
  GREATER,
  NOT_GREATER
}
