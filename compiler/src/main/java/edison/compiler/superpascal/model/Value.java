package edison.compiler.superpascal.model;

import edison.compiler.source.Span;
import edison.compiler.superpascal.syntax.Symbol;
import java.util.List;

/** A checked expression. */
public sealed interface Value {
  Value FAULTY = new Ordinal(0, Type.UNKNOWN);

  Type type();

  record Ordinal(int number, Type type) implements Value {}

  record Real(double number) implements Value {
    @Override
    public Type type() {
      return Type.REAL;
    }
  }

  /** A string, without the null characters that fill it. */
  record Text(String characters) implements Value {
    @Override
    public Type type() {
      return Type.STRING;
    }
  }

  /** An integer as a real. */
  record Converted(Value integer) implements Value {
    @Override
    public Type type() {
      return Type.REAL;
    }
  }

  /** A minus sign or {@code not}. */
  record Negation(Value operand, Type type, Span at) implements Value {}

  /** An operator between two operands of one type. */
  record Operation(Value left, Symbol operator, Value right, Type type, Span at) implements Value {}

  record RequiredCall(Required function, List<Value> arguments, Type type, Span at)
      implements Value {}

  /** The call of a function, or of a procedure, whose type means nothing. */
  record Call(Routine routine, List<Value> arguments, Type type, Span at) implements Value {}

  /** A variable or a part of one. */
  sealed interface Place extends Value {
    Variable entire();
  }

  record Entire(Variable entire) implements Place {
    @Override
    public Type type() {
      return entire.type();
    }
  }

  record Element(Place array, Type.ArrayOf form, Value index, Span at) implements Place {
    @Override
    public Variable entire() {
      return array.entire();
    }

    @Override
    public Type type() {
      return form.element();
    }
  }

  record Part(Place record, Entity.Field field) implements Place {
    @Override
    public Variable entire() {
      return record.entire();
    }

    @Override
    public Type type() {
      return field.type();
    }
  }
}
