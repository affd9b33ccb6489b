package edison.compiler.superpascal.check;

import edison.compiler.diagnostic.Diagnostics;
import edison.compiler.emit.CodeBuilder;
import edison.compiler.flow.Flow;
import edison.compiler.pascal.model.Action;
import edison.compiler.pascal.model.Entity;
import edison.compiler.pascal.model.Frame;
import edison.compiler.pascal.model.Identifier;
import edison.compiler.pascal.model.Type;
import edison.compiler.pascal.model.Value;
import edison.compiler.pascal.model.Variable;
import edison.compiler.scan.Name;
import edison.compiler.scope.NameIndex;
import edison.compiler.source.SourceText;
import edison.compiler.superpascal.model.Body;
import edison.compiler.superpascal.model.CheckedProgram;
import edison.compiler.superpascal.model.Routine;
import edison.compiler.superpascal.syntax.Block;
import edison.compiler.superpascal.syntax.ErrorClass;
import edison.compiler.superpascal.syntax.Tree;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Checks a program, its routines and their declarations. */
public final class Checker {
  private final Reporter reporter;
  private final Scopes scopes;
  private final Flow flow = new Flow();
  private final Assigned assigned = new Assigned();
  private final VariableRules rules;
  private final ExpressionChecker expressions;
  private final TypeChecker types;
  private final StatementChecker statements;

  private Checker(Reporter reporter, NameIndex.Builder names) {

    this.reporter = reporter;
    scopes = new Scopes(reporter, names);
    rules = new VariableRules(reporter);
    expressions = new ExpressionChecker(reporter, scopes, rules, assigned, flow);
    types = new TypeChecker(reporter, scopes, expressions);
    statements = new StatementChecker(reporter, scopes, rules, assigned, flow, expressions);
  }

  /** Fills in the index of names, and gives the program unless the text has mistakes. */
  public static Optional<CheckedProgram> check(
      Tree tree, SourceText source, Diagnostics diagnostics, NameIndex.Builder names) {
    Checker checker =
        new Checker(new Reporter(source, diagnostics, tree.hasSoundDeclarations()), names);
    Block.Routine program = tree.program();
    checker.scopes.open();
    Body body = checker.block(program, new Frame(program.name().text(), 0, "var "));
    checker.scopes.finish();
    checker.flow.report(diagnostics);
    return diagnostics.hasErrors()
        ? Optional.empty()
        : Optional.of(new CheckedProgram(body, checker.assigned.readFirst()));
  }

  private Body block(Block.Routine routine, Frame frame) {
    Block block = routine.block();
    List<Body> inner = new ArrayList<>();
    for (Block.Definition definition : block.definitions()) {
      if (definition instanceof Block.Constant constant) {
        Name name = constant.name();
        Value value = expressions.constant(constant.value());
        scopes.define(
            name, new Entity.Constant("const ", Identifier.at(name.text(), name.span()), value));
      } else if (definition instanceof Block.TypeDefinition type) {
        types.define(type);
      } else if (definition instanceof Block.Group group) {
        Type type = scopes.type(group.type());
        for (Name name : group.names()) {
          Variable variable = variable(name, type, Variable.Use.PLAIN, frame);
          scopes.define(name, variable);
          flow.declare(variable, Flow.Kind.LOCAL);
        }
      } else if (definition instanceof Block.Routine declared) {
        inner.add(routine(declared, frame));
      }
    }
    long words = frame.parameters().words() + frame.locals().words();
    if (words > CodeBuilder.MAX_WORDS) {
      reporter.limit(
          routine.name().span(),
          "its variables take " + words + " words, and a block may have " + CodeBuilder.MAX_WORDS);
    }
    Action action = statements.body(block.body(), frame);
    return new Body(frame, inner, action, routine.heading(), block.end());
  }

  private Body routine(Block.Routine declared, Frame outer) {
    Name name = declared.name();
    Frame frame = outer.inner(name.text());
    Optional<Variable> result =
        declared
            .result()
            .map(type -> variable(name, scopes.type(type), Variable.Use.RESULT, frame));
    List<Name> names = new ArrayList<>();
    List<Variable> parameters = new ArrayList<>();
    for (Block.Group group : declared.formals()) {
      Type type = scopes.type(group.type());
      if (group.byReference() && result.isPresent()) {
        reporter.report(
            ErrorClass.FUNCTION_PARAMETER,
            group.names().get(0).span(),
            "a function cannot have a var parameter");
      }
      Variable.Use use =
          group.byReference() && result.isEmpty()
              ? Variable.Use.VARIABLE_PARAMETER
              : Variable.Use.VALUE_PARAMETER;
      names.addAll(group.names());
      group.names().forEach(formal -> parameters.add(variable(formal, type, use, frame)));
    }
    Routine routine = new Routine(Identifier.at(name.text(), name.span()), frame);
    scopes.define(name, routine);
    scopes.outline(routine, declared.span());
    scopes.open();
    for (int index = 0; index < names.size(); index++) {
      scopes.define(names.get(index), parameters.get(index));
    }
    rules.enterRoutine(routine);
    flow.enterRoutine(routine);
    result.ifPresent(variable -> flow.declare(variable, Flow.Kind.RESULT));
    for (Variable parameter : parameters) {
      flow.declare(
          parameter, parameter.isReference() ? Flow.Kind.REFERENCE : Flow.Kind.VALUE_PARAMETER);
    }
    Body body = block(declared, frame);
    flow.leave();
    rules.leaveRoutine();
    scopes.close(declared.span().end());
    return body;
  }

  private static Variable variable(Name name, Type type, Variable.Use use, Frame frame) {
    return frame.add(Identifier.at(name.text(), name.span()), type, use);
  }
}
