package edison.compiler.concurrentpascal.check;

import edison.compiler.concurrentpascal.model.OwnValue;
import edison.compiler.concurrentpascal.model.Predefined;
import edison.compiler.concurrentpascal.model.SetType;
import edison.compiler.pascal.model.OrdinalType;
import edison.compiler.pascal.model.Type;
import edison.compiler.pascal.model.Value;
import edison.compiler.pascal.syntax.Expression;
import edison.compiler.scope.Declaration;
import java.util.ArrayList;
import java.util.List;

/** Checks the expressions of one scope. */
final class Expressions {
  private final Findings findings;
  private final Designators designators;
  private final Calls calls;

  Expressions(Scope scope) {
    findings = scope.findings();
    designators = new Designators(scope, this::value);
    calls = new Calls(scope, designators, this::value);
  }

  Designators designators() {
    return designators;
  }

  Calls calls() {
    return calls;
  }

  Value value(Expression expression) {
    if (expression instanceof Expression.Literal literal) {
      return Literals.valueOf(literal, findings);
    } else if (expression instanceof Expression.Enclosed enclosed) {
      return value(enclosed.inner());
    } else if (expression instanceof Expression.Members set) {
      return members(set);
    } else if (expression instanceof Expression.Unary unary) {
      return Operators.unary(unary.operation(), value(unary.operand()), findings);
    } else if (expression instanceof Expression.Binary binary) {
      return Operators.binary(
          value(binary.left()), binary.operation(), value(binary.right()), findings);
    } else if (expression instanceof Expression.Applied applied) {
      return calls.call(
          designators.meaningOf(applied.target()), applied, Declaration.Kind.FUNCTION);
    }
    Meaning meaning = designators.meaningOf(expression);
    if (meaning instanceof Meaning.Fixed fixed) {
      return fixed.value();
    } else if (meaning instanceof Meaning.Stored stored) {
      findings.flow().read(stored.place().entire(), expression.span());
      return stored.place();
    }
    var call = new Expression.Applied(expression, List.of(), expression.span());
    return calls.call(meaning, call, Declaration.Kind.FUNCTION);
  }

  Value valueOfType(Type wanted, Expression expression) {
    Value value = value(expression);
    findings.requireType(wanted, value.type(), expression.span());
    return value;
  }

  /** The value of a literal or of the name of a constant. */
  Value constant(Expression expression) {
    return designators.meaningOf(expression) instanceof Meaning.Fixed fixed
        ? fixed.value()
        : findings.faulty(
            ErrorClass.INVALID_NAME_USAGE, expression.span(), "a constant is needed here");
  }

  private Value members(Expression.Members set) {
    List<Value> members = new ArrayList<>();
    Type type = Predefined.UNKNOWN;
    for (Expression expression : set.members()) {
      Value member = valueOfType(type, expression);
      findings.requireOrdinal(member.type(), expression.span());
      if (type == Predefined.UNKNOWN && member.type() instanceof OrdinalType ordinal) {
        type = ordinal.base();
      }
      members.add(member);
    }
    String name = members.isEmpty() ? "the empty set" : "SET OF " + Types.brief(type);
    return new OwnValue.Members(members, new SetType(name, type), set.span());
  }
}
