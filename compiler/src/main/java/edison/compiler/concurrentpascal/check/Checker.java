package edison.compiler.concurrentpascal.check;

import edison.compiler.concurrentpascal.model.Active;
import edison.compiler.concurrentpascal.model.Body;
import edison.compiler.concurrentpascal.model.CheckedProgram;
import edison.compiler.concurrentpascal.model.Predefined;
import edison.compiler.concurrentpascal.model.Routine;
import edison.compiler.concurrentpascal.model.SystemType;
import edison.compiler.concurrentpascal.model.TypeName;
import edison.compiler.concurrentpascal.syntax.Block;
import edison.compiler.concurrentpascal.syntax.Definition;
import edison.compiler.concurrentpascal.syntax.Formals;
import edison.compiler.concurrentpascal.syntax.TypeForm;
import edison.compiler.diagnostic.Diagnostics;
import edison.compiler.diagnostic.Mistake;
import edison.compiler.flow.Flow;
import edison.compiler.pascal.model.Action;
import edison.compiler.pascal.model.Entity;
import edison.compiler.pascal.model.Identifier;
import edison.compiler.pascal.model.Layout;
import edison.compiler.pascal.model.OrdinalType;
import edison.compiler.pascal.model.Type;
import edison.compiler.pascal.model.Value;
import edison.compiler.pascal.model.Variable;
import edison.compiler.scan.Name;
import edison.compiler.scope.NameIndex;
import edison.compiler.source.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Checks a block: its definitions, the blocks inside them, and then its statements. */
public final class Checker {
  private final Scope scope;
  private final Findings findings;
  private final Types types;
  private final List<Body> bodies;

  /** The entries that sequential programs are given, which may be declared after them. */
  private final List<Name> accessRights = new ArrayList<>();

  private Checker(Scope scope, List<Body> bodies) {
    this.scope = scope;
    this.findings = scope.findings();
    this.types = new Types(scope, this::systemType);
    this.bodies = bodies;
  }

  /** Checks a program. The result can be translated only if no mistake is reported. */
  public static CheckedProgram check(
      Block program, Diagnostics diagnostics, NameIndex.Builder index) {
    SystemType main = new SystemType(Identifier.standard("initial process"), Active.PROCESS, 0);
    Flow flow = new Flow();
    Scope scope =
        Scope.standard(new Findings(diagnostics, index, flow), main).enter(main.initial());
    List<Body> bodies = new ArrayList<>();
    Body body = new Checker(scope, bodies).block(program, new Span(0, program.end().end()));
    scope.finish();
    flow.report(diagnostics);
    return new CheckedProgram(body, bodies);
  }

  private Body block(Block block, Span extent) {
    Routine routine = scope.routine();
    findings.flow().enterRoutine(routine);
    routine.result().ifPresent(result -> findings.flow().declare(result, Flow.Kind.RESULT));
    for (Variable parameter : routine.frame().parameters().variables()) {
      findings
          .flow()
          .declare(
              parameter, parameter.isReference() ? Flow.Kind.REFERENCE : Flow.Kind.VALUE_PARAMETER);
    }
    for (Definition definition : block.definitions()) {
      define(definition);
    }
    accessRights.forEach(this::accessRight);
    Layout temporaries = scope.routine().frame().locals();
    boolean fitted = temporaries.words() <= Predefined.MAX_WORDS;
    Action statements = new Statements(scope).check(block.body());
    findings.flow().leave();
    checkRoom(fitted, temporaries, block.begin());
    return new Body(scope.routine(), statements, extent, block.begin(), block.end());
  }

  private void define(Definition definition) {
    if (definition instanceof Definition.OfConstant constant) {
      scope.beginDefinition(constant.name());
      Value value = new Expressions(scope).constant(constant.value());
      scope.declare(
          constant.name(),
          new Entity.Constant("CONST ", Scope.identifierOf(constant.name()), value));
    } else if (definition instanceof Definition.OfType type) {
      typeDefinition(type.name(), type.type());
    } else if (definition instanceof Definition.OfVariables variables) {
      variables(variables.group(), variables.entry());
    } else if (definition instanceof Definition.OfRoutine routine) {
      routine(routine);
    } else if (definition instanceof Definition.OfProgram program) {
      Routine routine = newRoutine(program.name(), Routine.Role.PROGRAM, program.span());
      Checker inner = inner(routine);
      inner.parameters(program.parameters(), false);
      inner.scope.close(program.span().end());
      accessRights.addAll(program.entries());
      bodies.add(
          new Body(
              routine,
              Action.NOTHING,
              program.span(),
              program.name().span(),
              program.name().span()));
    }
  }

  private void typeDefinition(Name name, TypeForm form) {
    scope.beginDefinition(name);
    Entity entity = new TypeName(Scope.identifierOf(name), types.make(form, Optional.of(name)));
    scope.declare(name, entity);
    if (form instanceof TypeForm.SystemType || form instanceof TypeForm.RecordOf) {
      findings.index().outline(entity, name.span().to(form.span()));
    }
  }

  private void variables(TypeForm.Group group, boolean entry) {
    Type type = types.anonymous(group.type());
    AccessRules.checkVariable(scope, type, entry, group.names().get(0).span());
    Layout home =
        scope.isInRoutine() ? scope.routine().frame().locals() : scope.owner().permanent();
    for (Name name : group.names()) {
      boolean fitted = home.words() <= Predefined.MAX_WORDS;
      Variable variable =
          home.add(Scope.identifierOf(name), type, entry ? Variable.Use.ENTRY : Variable.Use.PLAIN);
      scope.declare(name, variable);
      // A queue starts empty, and a component is given its values by INIT.
      if (!type.isActive()) {
        findings.flow().declare(variable, Flow.Kind.LOCAL);
      }
      checkRoom(fitted, home, name.span());
    }
  }

  private void checkRoom(boolean fitted, Layout layout, Span latest) {
    if (fitted && layout.words() > Predefined.MAX_WORDS) {
      findings.error(
          Mistake.LIMIT_EXCEEDED,
          latest,
          "the variables or parameters of a block have more than "
              + Predefined.MAX_WORDS
              + " words");
    }
  }

  private Type systemType(TypeForm.SystemType form, Identifier identifier) {
    SystemType type = new SystemType(identifier, Active.valueOf(form.word().symbol().name()), 1);
    Checker inner = inner(type.initial());
    inner.parameters(form.parameters(), false);
    bodies.add(inner.block(form.block(), identifier.place().orElseThrow().to(form.span())));
    inner.scope.close(form.span().end());
    return type;
  }

  private void routine(Definition.OfRoutine definition) {
    Routine routine =
        newRoutine(
            definition.name(),
            definition.entry() ? Routine.Role.ENTRY : Routine.Role.SIMPLE,
            definition.span());
    Checker inner = inner(routine);
    definition.result().map(this::resultType).ifPresent(routine::setResult);
    inner.parameters(definition.parameters(), definition.result().isPresent());
    bodies.add(inner.block(definition.block(), definition.span()));
    inner.scope.close(definition.span().end());
  }

  private Routine newRoutine(Name name, Routine.Role role, Span extent) {
    if (scope.isInRoutine()) {
      findings.error(
          ErrorClass.INVALID_NESTING, name.span(), "a routine cannot be declared inside a routine");
    }
    Routine routine = new Routine(Scope.identifierOf(name), scope.owner(), role);
    scope.declare(name, routine);
    findings.index().outline(routine, extent);
    return routine;
  }

  private Type resultType(Name name) {
    Type type = types.named(name);
    if (type instanceof OrdinalType || type == Predefined.REAL || type == Predefined.UNKNOWN) {
      return type;
    }
    findings.error(
        Mistake.INVALID_TYPE,
        name.span(),
        "a function gives a real or a value of an enumeration type");
    return Predefined.UNKNOWN;
  }

  private Checker inner(Routine routine) {
    return new Checker(scope.enter(routine), bodies);
  }

  /** A system type keeps each argument of INIT in a permanent variable. */
  private void parameters(List<Formals> list, boolean ofFunction) {
    Routine routine = scope.routine();
    for (Formals formals : list) {
      Type type = types.named(formals.type());
      AccessRules.checkParameter(findings, routine, ofFunction, formals, type);
      Variable.Use use =
          formals.variable() ? Variable.Use.VARIABLE_PARAMETER : Variable.Use.VALUE_PARAMETER;
      for (Name name : formals.names()) {
        Identifier identifier = Scope.identifierOf(name);
        boolean fitted = routine.frame().parameters().words() <= Predefined.MAX_WORDS;
        Variable parameter = routine.addParameter(identifier, type, use, formals.universal());
        checkRoom(fitted, routine.frame().parameters(), name.span());
        scope.declare(
            name,
            scope.isInRoutine() ? parameter : scope.owner().permanent().add(identifier, type, use));
      }
    }
  }

  private void accessRight(Name name) {
    Optional<Entity> entity = scope.find(name).map(Scope.Found::entity);
    if (entity.isPresent() && !(entity.get() instanceof Routine routine && routine.isEntry())) {
      findings.error(
          ErrorClass.INVALID_NAME_USAGE, name.span(), name.text() + " is not a routine entry");
    }
  }
}
