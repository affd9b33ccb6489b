package edison.compiler.edison.check;

import edison.compiler.diagnostic.Diagnostic;
import edison.compiler.diagnostic.Mistake;
import edison.compiler.diagnostic.Wording;
import edison.compiler.edison.model.Field;
import edison.compiler.edison.model.Type;
import edison.compiler.edison.model.Value;
import edison.compiler.edison.syntax.Expression;
import java.util.ArrayList;
import java.util.List;

/** Checks the constructors of elementary values, records, arrays and sets. */
final class ConstructorChecker {
  private final Reporter reporter;
  private final ExpressionChecker expressions;

  ConstructorChecker(Reporter reporter, ExpressionChecker expressions) {
    this.reporter = reporter;
    this.expressions = expressions;
  }

  Value construct(Type type, Expression.Named named) {
    if (type == Type.UNKNOWN) {
      expressions.discard(named.arguments());
      return Value.UNKNOWN;
    } else if (type instanceof Type.SetOf set) {
      return new Value.Members(set, parts(named, set, set.member(), "a member"), named.span());
    } else if (named.arguments().isEmpty()) {
      String particulars = "the type " + named.name().quoted() + " needs a list to make a value";
      reporter.report(
          Diagnostic.error(Mistake.INVALID_CONSTRUCTOR, named.span(), particulars)
              .withHelp("write " + named.name().text() + "(...)"));
      return Value.UNKNOWN;
    } else if (type instanceof Type.ArrayOf array) {
      return array(array, named);
    } else if (type instanceof Type.RecordOf record) {
      return record(record, named);
    }
    return elementary(type, named);
  }

  private Value elementary(Type type, Expression.Named named) {
    List<Expression> operands = named.arguments();
    Value operand = expressions.value(operands.get(0));
    if (operands.size() > 1) {
      String particulars = named.name().quoted() + " converts one value, not " + operands.size();
      reporter.error(Mistake.INVALID_SYNTAX, named.span(), particulars);
      expressions.discard(operands.subList(1, operands.size()));
    } else if (!(operand.type() instanceof Type.Elementary)) {
      String particulars =
          named.name().quoted()
              + " converts elementary values, not "
              + Reporter.quoted(operand.type());
      reporter.error(Mistake.INVALID_TYPE, operands.get(0).span(), particulars);
    }
    return new Value.Retyped(type, operand);
  }

  private Value array(Type.ArrayOf array, Expression.Named named) {
    int length = array.upper() - array.lower() + 1;
    int blanks = length - named.arguments().size();
    if (blanks < 0 || (blanks > 0 && !array.element().fits(Type.CHAR))) {
      wrongCount(array, Wording.count(length, "element"), named);
    }
    return new Value.Structure(array, parts(named, array, array.element(), "an element"), blanks);
  }

  private List<Value> parts(Expression.Named named, Type whole, Type wanted, String part) {
    List<Value> parts = new ArrayList<>(named.arguments().size());
    boolean reported = false;
    for (Expression expression : named.arguments()) {
      Value value = expressions.value(expression);
      parts.add(value);
      if (!value.type().fits(wanted) && !reported) {
        String role = part + " of " + Reporter.quoted(whole);
        reporter.mismatch(expression.span(), role, wanted, value.type());
        reported = true;
      }
    }
    return parts;
  }

  private Value record(Type.RecordOf record, Expression.Named named) {
    List<Field> fields = record.fields();
    List<Value> parts = new ArrayList<>(named.arguments().size());
    if (fields.size() != named.arguments().size()) {
      wrongCount(record, Wording.count(fields.size(), "field"), named);
      expressions.discard(named.arguments());
      return new Value.Structure(record, parts, 0);
    }
    for (Expression expression : named.arguments()) {
      Field field = fields.get(parts.size());
      Value value = expressions.value(expression);
      parts.add(value);
      if (!value.type().fits(field.type())) {
        String role = "the field " + Reporter.quoted(field);
        reporter.mismatch(expression.span(), role, field.type(), value.type());
      }
    }
    return new Value.Structure(record, parts, 0);
  }

  private void wrongCount(Type type, String has, Expression.Named named) {
    if (CallChecker.isComplete(named)) {
      String given = Wording.count(named.arguments().size(), "value");
      String particulars = named.name().quoted() + " has " + has + ", but is given " + given;
      reporter.report(
          Reporter.declaredAt(
              Diagnostic.error(Mistake.INVALID_CONSTRUCTOR, named.span(), particulars), type));
    }
  }
}
