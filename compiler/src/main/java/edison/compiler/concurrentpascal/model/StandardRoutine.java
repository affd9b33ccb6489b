package edison.compiler.concurrentpascal.model;

import edison.compiler.pascal.model.Entity;
import edison.compiler.pascal.model.Identifier;
import edison.compiler.pascal.model.Type;
import edison.compiler.pascal.model.Value;
import java.util.List;

/** The routines that every program knows, with what their arguments must be. */
@SuppressWarnings("ImmutableEnumChecker") // the lists are unmodifiable
public enum StandardRoutine implements Entity.Own {
  ABS("(X): the magnitude of an integer or real", Wanted.NUMBER),
  CONV("(I: INTEGER): REAL", Wanted.INTEGER),
  TRUNC("(R: REAL): INTEGER", Wanted.REAL),
  ORD("(C: CHAR): INTEGER", Wanted.CHAR),
  CHR("(I: INTEGER): CHAR", Wanted.INTEGER),
  SUCC("(X): the value after X", Wanted.ORDINAL),
  PRED("(X): the value before X", Wanted.ORDINAL),
  EMPTY("(Q: QUEUE): BOOLEAN", Wanted.QUEUE),
  REALTIME(": INTEGER"),
  ATTRIBUTE("(A): INTEGER", Wanted.ORDINAL),

  // The procedures begin here.
  DELAY("(VAR Q: QUEUE)", Wanted.QUEUE_VARIABLE),
  CONTINUE("(VAR Q: QUEUE)", Wanted.QUEUE_VARIABLE),
  WAIT(""),
  IO(
      "(VAR BLOCK, PARAM; DEVICE)",
      Wanted.PASSIVE_VARIABLE,
      Wanted.PASSIVE_VARIABLE,
      Wanted.ORDINAL),
  START(""),
  STOP("(P: INTEGER; RESULT)", Wanted.INTEGER, Wanted.ORDINAL),
  SETHEAP("(TOP: INTEGER)", Wanted.INTEGER);

  /** The kinds of argument. */
  public enum Wanted {
    NUMBER,
    INTEGER,
    REAL,
    CHAR,
    ORDINAL,
    QUEUE,
    QUEUE_VARIABLE,
    PASSIVE_VARIABLE
  }

  private final String heading;
  private final List<Wanted> wanted;

  StandardRoutine(String heading, Wanted... wanted) {
    this.heading = heading;
    this.wanted = List.of(wanted);
  }

  public List<Wanted> wanted() {
    return wanted;
  }

  /** The type of a function's value. */
  public Type resultFor(List<Value> arguments) {
    return switch (this) {
      case ABS, SUCC, PRED -> arguments.get(0).type();
      case CONV -> Predefined.REAL;
      case CHR -> Predefined.CHAR;
      case EMPTY -> Predefined.BOOLEAN;
      case TRUNC, ORD, REALTIME, ATTRIBUTE -> Predefined.INTEGER;
      default -> Predefined.UNKNOWN;
    };
  }

  @Override
  public Identifier identifier() {
    return Identifier.standard(name());
  }

  @Override
  public Kind kind() {
    return compareTo(DELAY) < 0 ? Kind.FUNCTION : Kind.PROCEDURE;
  }

  @Override
  public String description() {
    return kind() + " " + name() + heading;
  }
}
