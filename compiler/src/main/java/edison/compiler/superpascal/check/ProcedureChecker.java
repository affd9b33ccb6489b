package edison.compiler.superpascal.check;

import edison.compiler.flow.Flow;
import edison.compiler.pascal.model.Action;
import edison.compiler.pascal.model.Entity;
import edison.compiler.pascal.model.Type;
import edison.compiler.pascal.model.Value;
import edison.compiler.pascal.model.Value.Place;
import edison.compiler.pascal.syntax.Expression;
import edison.compiler.scan.Name;
import edison.compiler.scope.Declaration;
import edison.compiler.superpascal.model.ChannelType;
import edison.compiler.superpascal.model.OwnAction;
import edison.compiler.superpascal.model.Predefined;
import edison.compiler.superpascal.model.Required;
import edison.compiler.superpascal.model.RequiredRoutine;
import edison.compiler.superpascal.model.Routine;
import edison.compiler.superpascal.model.Transfer;
import edison.compiler.superpascal.syntax.ErrorClass;
import edison.compiler.superpascal.syntax.Statement;
import edison.compiler.superpascal.syntax.Statement.Actual;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** Checks procedure statements. */
final class ProcedureChecker {
  private static final Transfer LINE_END =
      new Transfer.Write(new Value.Ordinal('\n', Predefined.CHAR), List.of());

  private final Reporter reporter;
  private final Scopes scopes;
  private final VariableRules rules;
  private final Assigned assigned;
  private final Flow flow;
  private final ExpressionChecker expressions;

  ProcedureChecker(
      Reporter reporter,
      Scopes scopes,
      VariableRules rules,
      Assigned assigned,
      Flow flow,
      ExpressionChecker expressions) {
    this.reporter = reporter;
    this.scopes = scopes;
    this.rules = rules;
    this.assigned = assigned;
    this.flow = flow;
    this.expressions = expressions;
  }

  Action check(Statement.Call call) {
    Name name = call.procedure();
    Entity entity = scopes.find(name);
    List<Expression> arguments = call.actuals().stream().map(Actual::value).toList();
    if (entity.kind() != Declaration.Kind.PROCEDURE) {
      reporter.wrongKind(name, entity, "a procedure");
      arguments.forEach(expressions::value);
      return Action.NOTHING;
    }
    if (rules.routine().flatMap(Routine::result).isPresent()) {
      reporter.report(
          ErrorClass.FUNCTION_BLOCK
              .at(call.span(), "a function cannot call the procedure " + name.quoted())
              .withHelp(
                  "a function has no side effects; make it a procedure with a var parameter"));
      return Action.NOTHING;
    }
    if (entity instanceof RequiredRoutine required) {
      return new OwnAction.Transfers(transfers(required.routine(), call, arguments), call.span());
    }
    refuseWidths(call);
    return expressions
        .call(name, (Routine) entity, arguments, call.span())
        .<Action>map(checked -> new OwnAction.Call(checked, rules.mayLeadToRace(checked.routine())))
        .orElse(Action.NOTHING);
  }

  private List<Transfer> transfers(
      Required procedure, Statement.Call call, List<Expression> arguments) {
    List<Transfer> transfers = new ArrayList<>();
    int least =
        switch (procedure) {
          case READLN, WRITELN -> 0;
          case SEND, RECEIVE -> 2;
          default -> 1;
        };
    if (arguments.size() < least) {
      reporter.wrongCount(
          call.procedure(), "at least " + Reporter.arguments(least), arguments.size());
      return transfers;
    }
    if (procedure == Required.WRITE || procedure == Required.WRITELN) {
      rules.target(rules.output, call.span());
      call.actuals().forEach(actual -> transfers.add(write(actual)));
    } else if (procedure == Required.READ || procedure == Required.READLN) {
      refuseWidths(call);
      rules.target(rules.input, call.span());
      arguments.forEach(argument -> read(argument).ifPresent(transfers::add));
    } else if (procedure == Required.OPEN) {
      refuseWidths(call);
      arguments.forEach(argument -> open(argument).ifPresent(transfers::add));
    } else {
      refuseWidths(call);
      communicate(procedure == Required.SEND, arguments, transfers);
    }
    if (least == 0) {
      transfers.add(procedure == Required.READLN ? new Transfer.SkipLine() : LINE_END);
    }
    return transfers;
  }

  private void refuseWidths(Statement.Call call) {
    for (Actual actual : call.actuals()) {
      if (!actual.widths().isEmpty()) {
        reporter.report(
            ErrorClass.SYNTAX, actual.widths().get(0).span(), "only write and writeln take widths");
      }
    }
  }

  private Transfer write(Actual actual) {
    Value value = expressions.value(actual.value());
    Type type = value.type();
    if (!Predefined.isNumeric(type)
        && type != Predefined.CHAR
        && type != Predefined.BOOLEAN
        && type != Predefined.STRING) {
      reporter.wrongType(actual.value().span(), "integer, real, boolean, char or string", type);
    } else if (actual.widths().size() > 1 && type != Predefined.REAL) {
      reporter.report(
          ErrorClass.TYPE, actual.widths().get(1).span(), "only a real has decimal places");
    }
    return new Transfer.Write(
        value,
        actual.widths().stream()
            .map(width -> expressions.valueOf(Predefined.INTEGER, width))
            .toList());
  }

  private Optional<Transfer> read(Expression argument) {
    Optional<Place> target = filled(argument);
    if (target.isPresent()
        && !Predefined.isNumeric(target.get().type())
        && target.get().type() != Predefined.CHAR) {
      reporter.wrongType(argument.span(), "integer, real or char", target.get().type());
    }
    return target.map(Transfer.Read::new);
  }

  private Optional<Transfer> open(Expression argument) {
    Optional<Place> target = filled(argument);
    if (target.isPresent() && !(target.get().type() instanceof ChannelType)) {
      reporter.wrongType(argument.span(), "a channel", target.get().type());
    }
    return target.map(Transfer.Open::new);
  }

  private void communicate(boolean sends, List<Expression> arguments, List<Transfer> transfers) {
    Value channel = expressions.value(arguments.get(0));
    if (!(channel.type() instanceof ChannelType)) {
      reporter.wrongType(arguments.get(0).span(), "a channel", channel.type());
    }
    for (Expression argument : arguments.subList(1, arguments.size())) {
      if (sends) {
        Value message = expressions.value(argument);
        transfers.add(new Transfer.Send(channel, message, messageType(channel, message, argument)));
      } else {
        filled(argument)
            .map(
                target ->
                    new Transfer.Receive(channel, target, messageType(channel, target, argument)))
            .ifPresent(transfers::add);
      }
    }
  }

  private int messageType(Value channel, Value message, Expression argument) {
    if (!(channel.type() instanceof ChannelType form)) {
      return 0;
    }
    int number = form.messages().indexOf(message.type());
    if (number < 0 && form.messages().size() == 1) {
      reporter.wrongType(argument.span(), form.messages().get(0), message.type());
    } else if (number < 0) {
      String wanted = form.messages().stream().map(Type::name).collect(Collectors.joining(" or "));
      reporter.wrongType(argument.span(), wanted, message.type());
    }
    return number;
  }

  private Optional<Place> filled(Expression argument) {
    Optional<Place> target = expressions.target(argument);
    target.ifPresent(place -> assigned.add(place.entire()));
    target.ifPresent(place -> flow.assign(place.entire(), argument.span()));
    return target;
  }
}
