package edison.compiler.superpascal.model;

import java.util.Locale;

/** The required functions and procedures. */
public enum Required {
  ABS("(x): integer or real"),
  ARCTAN("(x: real): real"),
  CHR("(i: integer): char"),
  COS("(x: real): real"),
  EOF(": boolean"),
  EOLN(": boolean"),
  EXP("(x: real): real"),
  LN("(x: real): real"),
  ODD("(i: integer): boolean"),
  ORD("(x): integer"),
  PRED("(x): ordinal"),
  ROUND("(x: real): integer"),
  SIN("(x: real): real"),
  SQR("(x): integer or real"),
  SQRT("(x: real): real"),
  SUCC("(x): ordinal"),
  TRUNC("(x: real): integer"),

  OPEN("(var channel, ...)"),
  READ("(var v, ...)"),
  READLN("(var v, ...)"),
  RECEIVE("(channel, var v, ...)"),
  SEND("(channel, message, ...)"),
  WRITE("(value:width, ...)"),
  WRITELN("(value:width, ...)");

  private final String heading;

  Required(String heading) {
    this.heading = heading;
  }

  public String spelling() {
    return name().toLowerCase(Locale.ROOT);
  }

  public boolean isFunction() {
    return compareTo(OPEN) < 0;
  }

  public String heading() {
    return (isFunction() ? "function " : "procedure ") + spelling() + heading;
  }
}
