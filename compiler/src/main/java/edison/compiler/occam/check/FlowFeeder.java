package edison.compiler.occam.check;

import edison.compiler.diagnostic.Diagnostic;
import edison.compiler.diagnostic.Diagnostics;
import edison.compiler.flow.Flow;
import edison.compiler.occam.syntax.Definition;
import edison.compiler.occam.syntax.Definition.Mode;
import edison.compiler.occam.syntax.ErrorClass;
import edison.compiler.occam.syntax.Expression;
import edison.compiler.occam.syntax.Operator;
import edison.compiler.occam.syntax.Statement;
import java.util.List;

/** Tells the flow analysis what a checked program does, and warns of negative shifts on the way. */
final class FlowFeeder {
  private final Flow flow = new Flow();
  private final Meanings meanings;
  private final Diagnostics diagnostics;

  private FlowFeeder(Meanings meanings, Diagnostics diagnostics) {
    this.meanings = meanings;
    this.diagnostics = diagnostics;
  }

  static void warn(Statement program, Meanings meanings, Diagnostics diagnostics) {
    var feeder = new FlowFeeder(meanings, diagnostics);
    feeder.process(program);
    feeder.flow.report(diagnostics);
  }

  private void process(Statement process) {
    if (process instanceof Statement.Block block) {
      block.definitions().forEach(this::definition);
      process(block.body());
    } else if (process instanceof Statement.Sequence sequence) {
      sequence(sequence.components());
    } else if (process instanceof Statement.Parallel parallel) {
      replicator(parallel.components());
      flow.enterConcurrent();
      parallel.components().members().forEach(this::branch);
      flow.leave();
    } else if (process instanceof Statement.Alternative alternative) {
      guarded(alternative);
    } else if (process instanceof Statement.Conditional conditional) {
      choice(conditional);
    } else if (process instanceof Statement.Repetition repetition) {
      flow.enterLoop();
      value(repetition.condition());
      branch(repetition.body());
      flow.leave();
    } else if (process instanceof Statement.Assignment assignment) {
      flow.enterSource(meanings.namedIn(assignment.value()).isPresent());
      value(assignment.value());
      flow.leave();
      target(assignment.target());
    } else if (process instanceof Statement.Input input) {
      value(input.channel());
      input.targets().forEach(this::target);
    } else if (process instanceof Statement.Output output) {
      value(output.channel());
      output.values().forEach(this::value);
    } else if (process instanceof Statement.Wait wait) {
      value(wait.time());
    } else if (process instanceof Statement.Call call) {
      call(call);
    }
  }

  private void definition(Definition definition) {
    if (definition instanceof Definition.Storage storage && storage.mode() == Mode.VAR) {
      flow.declare(meanings.of(storage.name()), Flow.Kind.LOCAL);
    } else if (definition instanceof Definition.Procedure procedure) {
      flow.enterRoutine(meanings.of(procedure.name()));
      process(procedure.body());
      flow.leave();
    }
  }

  private void sequence(Statement.Components<Statement> components) {
    if (components.replicator().isEmpty()) {
      components.members().forEach(this::process);
      return;
    }
    replicator(components);
    flow.enterLoop();
    components.members().forEach(this::branch);
    flow.leave();
  }

  private void replicator(Statement.Components<?> components) {
    if (components.replicator().isPresent()) {
      value(components.replicator().get().base());
      value(components.replicator().get().count());
    }
  }

  private void branch(Statement process) {
    flow.enterBranch();
    process(process);
    flow.leave();
  }

  private void guarded(Statement.Guarded guarded) {
    flow.enterBranch();
    if (guarded instanceof Statement.Alternative nested) {
      replicator(nested.components());
      nested.components().members().forEach(this::guarded);
    } else if (guarded instanceof Statement.Guard guard) {
      guard.condition().ifPresent(this::value);
      process(guard.event());
      process(guard.body());
    }
    flow.leave();
  }

  private void choice(Statement.Choice choice) {
    flow.enterBranch();
    if (choice instanceof Statement.Conditional nested) {
      replicator(nested.components());
      nested.components().members().forEach(this::choice);
    } else if (choice instanceof Statement.Branch branch) {
      value(branch.condition());
      process(branch.body());
    }
    flow.leave();
  }

  /** A vector is passed by its address, and a PROC need not read one that it takes as VALUE. */
  private void call(Statement.Call call) {
    List<Entity.Cell> formals = ((Entity.Procedure) meanings.of(call.name())).formals();
    for (int i = 0; i < formals.size(); i++) {
      Expression actual = call.arguments().get(i);
      if (formals.get(i).mode() == Mode.VALUE && !formals.get(i).vector()) {
        value(actual);
      } else {
        actual.parts().forEach(this::value);
      }
    }
    for (int i = 0; i < formals.size(); i++) {
      if (formals.get(i).mode() == Mode.VAR) {
        meanings.namedIn(call.arguments().get(i)).ifPresent(flow::lend);
      }
    }
  }

  private void target(Expression target) {
    target.parts().forEach(this::value);
    meanings.namedIn(target).ifPresent(variable -> flow.assign(variable, target.span()));
  }

  private void value(Expression expression) {
    if (meanings.valueOf(expression).isPresent()) {
      return;
    }
    if (expression instanceof Expression.Operation operation) {
      operation(operation);
    } else {
      expression.parts().forEach(this::value);
      meanings.namedIn(expression).ifPresent(variable -> flow.read(variable, expression.span()));
    }
  }

  private void operation(Expression.Operation operation) {
    Operator operator = operation.operator();
    List<Expression> rest = operation.operands().subList(1, operation.operands().size());
    value(operation.operands().get(0));
    if (operator.isLazy()) {
      flow.enterBranch();
    }
    rest.forEach(this::value);
    if (operator.isLazy()) {
      flow.leave();
    } else if (operator == Operator.SHIFT_UP || operator == Operator.SHIFT_DOWN) {
      rest.forEach(this::checkShift);
    }
  }

  private void checkShift(Expression count) {
    int places = meanings.valueOf(count).orElse(0);
    if (places < 0) {
      String particulars = "a shift by " + places + " places fails the run";
      diagnostics.report(
          Diagnostic.warning(ErrorClass.NEGATIVE_SHIFT, count.span(), particulars)
              .withHelp("shift the other way, by a positive number"));
    }
  }
}
