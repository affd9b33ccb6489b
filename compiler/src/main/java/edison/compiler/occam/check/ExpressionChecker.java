package edison.compiler.occam.check;

import edison.compiler.diagnostic.Diagnostic;
import edison.compiler.diagnostic.Diagnostics;
import edison.compiler.diagnostic.MistakeClass;
import edison.compiler.occam.check.Entity.Cell;
import edison.compiler.occam.check.Usage.Access;
import edison.compiler.occam.syntax.Definition.Mode;
import edison.compiler.occam.syntax.ErrorClass;
import edison.compiler.occam.syntax.Expression;
import edison.compiler.occam.syntax.Unit;
import edison.compiler.scan.Name;
import edison.compiler.source.Span;
import java.util.Optional;
import java.util.OptionalInt;

/** Checks an expression for the part that it plays, and works out the constant ones. */
final class ExpressionChecker {
  private final Diagnostics diagnostics;
  private final Scopes scopes;
  private final Meanings meanings;
  private final Usage usage;

  /** The first thing met that no constant expression may hold, and whether one was in error. */
  private Optional<Span> varying = Optional.empty();

  private boolean doubtful;

  ExpressionChecker(Diagnostics diagnostics, Scopes scopes, Meanings meanings, Usage usage) {
    this.diagnostics = diagnostics;
    this.scopes = scopes;
    this.meanings = meanings;
    this.usage = usage;
  }

  /** Checks an expression that must be constant; it has no value if it has a mistake. */
  OptionalInt constant(Expression expression) {
    Optional<Span> outerVarying = varying;
    boolean outerDoubtful = doubtful;
    varying = Optional.empty();
    doubtful = false;
    OptionalInt value = value(expression);
    if (!doubtful && varying.isPresent()) {
      report(
          ErrorClass.INVALID_CONSTANT, varying.get(), "this is not known before the program runs");
    } else if (!doubtful && value.isEmpty()) {
      report(
          ErrorClass.INVALID_CONSTANT, expression.span(), "division by zero, or a negative shift");
    }
    varying = outerVarying;
    doubtful |= outerDoubtful;
    return value;
  }

  /** Checks an expression that must give one word, and returns that if it is constant. */
  OptionalInt value(Expression expression) {
    OptionalInt value = evaluate(expression);
    if (value.isPresent() && !(expression instanceof Expression.Literal)) {
      meanings.put(expression, value.getAsInt());
    }
    return value;
  }

  private OptionalInt evaluate(Expression expression) {
    if (expression instanceof Expression.Literal literal) {
      return OptionalInt.of(literal.value());
    } else if (expression instanceof Expression.Named named) {
      return valueOfName(named.name());
    } else if (expression instanceof Expression.Parenthesized parenthesized) {
      return value(parenthesized.inner());
    } else if (expression instanceof Expression.Negation negation) {
      return value(negation.operand()).stream().map(operand -> -operand).findFirst();
    } else if (expression instanceof Expression.Inversion inversion) {
      return value(inversion.operand()).stream().map(operand -> ~operand).findFirst();
    } else if (expression instanceof Expression.Operation operation) {
      return Arithmetic.fold(operation, this::value);
    }
    noteVarying(expression.span());
    if (expression instanceof Expression.Subscript subscript) {
      usage.note(vector(subscript.vector(), Mode.VALUE), Access.READ, subscript.span());
      value(subscript.index());
    } else if (expression instanceof Expression.Slice) {
      report(ErrorClass.INVALID_SLICE, expression.span(), "one value is needed here");
    } else if (expression instanceof Expression.Table) {
      report(
          ErrorClass.WRONG_KIND_OF_NAME,
          expression.span(),
          "a string or table is not one value; take its elements one at a time, as in s[BYTE i]");
    }
    return OptionalInt.empty();
  }

  private OptionalInt valueOfName(Name name) {
    Entity entity = resolve(name);
    if (entity instanceof Entity.Constant constant) {
      return OptionalInt.of(constant.value());
    }
    if (entity instanceof Cell cell && !cell.vector() && cell.mode() != Mode.CHAN) {
      usage.note(cell, Access.READ, name.span());
      noteVarying(name.span());
    } else {
      wrongKind(ErrorClass.WRONG_KIND_OF_NAME, name, entity, "a value");
    }
    return OptionalInt.empty();
  }

  /**
   * Checks a variable or a channel, simple or subscripted.
   *
   * @return what the name in it stands for
   */
  Entity cell(Expression expression, Mode mode) {
    String wanted = mode == Mode.CHAN ? "a channel" : "a variable";
    if (expression instanceof Expression.Subscript subscript) {
      if (mode == Mode.CHAN && subscript.unit() == Unit.BYTE) {
        report(ErrorClass.WRONG_KIND_OF_NAME, expression.span(), "channels have no bytes");
      }
      Entity vector = vector(subscript.vector(), mode);
      value(subscript.index());
      return vector;
    }
    if (expression instanceof Expression.Named named) {
      Entity entity = resolve(named.name());
      if (!(entity instanceof Cell cell && cell.mode() == mode && !cell.vector())) {
        wrongKind(mistakeFor(mode), named.name(), entity, wanted);
        return nothing(expression);
      }
      return entity;
    }
    report(mistakeFor(mode), expression.span(), wanted + " is needed here");
    return nothing(expression);
  }

  /** Checks a whole vector. Any vector of words serves as one of values. */
  Entity vector(Expression expression, Mode mode) {
    String wanted =
        switch (mode) {
          case VAR -> "a vector of variables";
          case CHAN -> "a vector of channels";
          case VALUE -> "a vector of values";
        };
    if (expression instanceof Expression.Named named) {
      Entity entity = resolve(named.name());
      if (!isVector(entity, mode)) {
        boolean readOnly = mode == Mode.VAR && isVector(entity, Mode.VALUE);
        MistakeClass mistake = readOnly ? ErrorClass.NOT_A_VARIABLE : ErrorClass.WRONG_KIND_OF_NAME;
        wrongKind(mistake, named.name(), entity, wanted);
        return nothing(expression);
      }
      return entity;
    }
    if (expression instanceof Expression.Table table && mode == Mode.VALUE) {
      table(table);
    } else {
      report(mistakeFor(mode), expression.span(), wanted + " is needed here");
    }
    return nothing(expression);
  }

  /** Checks a slice, and returns what its name stands for. */
  Entity slice(Expression.Slice slice, Mode mode) {
    Entity vector = vector(slice.vector(), mode);
    value(slice.base());
    value(slice.count());
    return vector;
  }

  Words table(Expression.Table table) {
    int[] entries = table.entries().stream().mapToInt(entry -> constant(entry).orElse(0)).toArray();
    var words = new Words(table.unit(), entries);
    meanings.put(table, words);
    return words;
  }

  private static boolean isVector(Entity entity, Mode mode) {
    if (entity instanceof Cell cell) {
      return cell.vector()
          && (cell.mode() == mode || (mode == Mode.VALUE && cell.mode() == Mode.VAR));
    }
    return mode == Mode.VALUE && entity instanceof Entity.ConstantVector;
  }

  private static MistakeClass mistakeFor(Mode mode) {
    return mode == Mode.VAR ? ErrorClass.NOT_A_VARIABLE : ErrorClass.WRONG_KIND_OF_NAME;
  }

  /** What stands for an expression that names nothing to which the usage rules apply. */
  static Entity nothing(Expression expression) {
    return new Entity.Unknown(new Name("", expression.span()));
  }

  private Entity resolve(Name name) {
    Entity entity = scopes.resolve(name);
    doubtful |= entity instanceof Entity.Unknown;
    return entity;
  }

  private void noteVarying(Span span) {
    varying = varying.or(() -> Optional.of(span));
  }

  void wrongKind(MistakeClass mistake, Name name, Entity entity, String wanted) {
    if (!(entity instanceof Entity.Unknown)) {
      String particulars = "'" + name.text() + "' is " + entity.nature() + ", not " + wanted;
      var error = Diagnostic.error(mistake, name.span(), particulars);
      diagnostics.report(
          entity.place().map(place -> error.withNote(place, "it is declared here")).orElse(error));
      doubtful = true;
    }
  }

  private void report(MistakeClass mistake, Span span, String particulars) {
    diagnostics.report(Diagnostic.error(mistake, span, particulars));
    doubtful = true;
  }
}
