package edison.compiler.edison.check;

import edison.compiler.diagnostic.Diagnostic;
import edison.compiler.diagnostic.Diagnostics;
import edison.compiler.diagnostic.Mistake;
import edison.compiler.edison.model.Action;
import edison.compiler.edison.model.Entity;
import edison.compiler.edison.model.Formal;
import edison.compiler.edison.model.Frame;
import edison.compiler.edison.model.Heading;
import edison.compiler.edison.model.Procedure;
import edison.compiler.edison.model.Type;
import edison.compiler.edison.model.Value;
import edison.compiler.edison.model.Variable;
import edison.compiler.edison.syntax.Declaration;
import edison.compiler.edison.syntax.Limits;
import edison.compiler.edison.syntax.Tree;
import edison.compiler.scan.Name;
import edison.compiler.scope.Binding;
import edison.compiler.scope.NameIndex;
import edison.compiler.source.SourceText;
import edison.compiler.source.Span;
import edison.vm.symbols.Variable.Role;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Checks blocks: procedures and modules, with their parameters and variables. */
public final class Checker {
  /** What the checker gathers for one block: its code, and its {@code pre}s that await a body. */
  private record Block(List<Action> actions, Map<String, Procedure> announced) {
    Block(List<Action> actions) {
      this(actions, new LinkedHashMap<>());
    }
  }

  private final Reporter reporter;
  private final NameIndex.Builder index;
  private final Scopes scopes;
  private final Deque<Frame> frames = new ArrayDeque<>();
  private final ExpressionChecker expressions;
  private final StatementChecker statements;
  private final TypeChecker types;

  private Checker(Tree tree, Reporter reporter, NameIndex.Builder index) {
    this.reporter = reporter;
    this.index = index;
    this.scopes = new Scopes(reporter, index, tree.doubtfulNames());
    this.expressions = new ExpressionChecker(scopes, reporter, frames);
    this.statements = new StatementChecker(reporter, expressions);
    this.types = new TypeChecker(scopes, reporter, expressions, index);
  }

  /** Checks any tree and indexes its names; gives the program's procedure if it has no errors. */
  public static Optional<Action.Body> check(
      Tree tree, SourceText source, Diagnostics diagnostics, NameIndex.Builder index) {
    Checker checker = new Checker(tree, new Reporter(source, diagnostics), index);
    Block program = new Block(new ArrayList<>());
    checker.declarations(tree.declarations(), false, program);
    checker.scopes.finish(source.text().length());
    if (diagnostics.hasErrors()) {
      return Optional.empty();
    }
    Action.Body main = (Action.Body) program.actions().get(0);
    FlowFeeder.warn(main, diagnostics);
    return Optional.of(main);
  }

  private void declarations(List<Declaration> declarations, boolean exported, Block block) {
    for (Declaration declaration : declarations) {
      if (declaration instanceof Declaration.Variables variables) {
        variables(variables.group(), exported);
      } else if (declaration instanceof Declaration.Complete procedure) {
        complete(procedure, exported, block);
      } else if (declaration instanceof Declaration.Exported exports) {
        declarations(exports.declarations(), true, block);
      } else if (declaration instanceof Declaration.ModuleBlock module) {
        scopes.open();
        body(module.body(), block.actions());
        scopes.close(module.body().reach(), true);
        index.outline(new ModuleEntry(Optional.of(module.keyword())), module.span());
      } else if (declaration instanceof Declaration.Predeclaration pre) {
        Procedure procedure = declare(pre.heading().name(), exported);
        headingOnly(procedure, pre.heading());
        block.announced().put(pre.heading().name().key(), procedure);
      } else if (declaration instanceof Declaration.Library library) {
        library(library, exported, block);
      } else {
        types.declare(declaration, exported);
      }
    }
  }

  private void body(Declaration.Block body, List<Action> actions) {
    Block block = new Block(actions);
    declarations(body.declarations(), false, block);
    for (Procedure procedure : block.announced().values()) {
      String particulars = Reporter.quoted(procedure) + " is announced, but never gets a body";
      reporter.report(
          Diagnostic.error(
                  Mistake.INVALID_SPLIT_PROCEDURE, procedure.place().orElseThrow(), particulars)
              .withHelp("add 'post proc " + procedure.name() + "' with a body to the same block"));
    }
    actions.addAll(statements.actions(body.statements()));
  }

  private void variables(Declaration.Group group, boolean exported) {
    for (Variable variable : group(group, exported, Role.LOCAL, frames.size())) {
      Span place = variable.place().orElseThrow();
      if (!variable.name().isEmpty()) {
        index.outline(variable, place);
      }
      Frame frame = frames.peek();
      if (frame != null && frame.words() <= Limits.STORE_WORDS) {
        frame.add(variable);
        checkLength(frame, place);
      }
    }
  }

  private void checkLength(Frame frame, Span place) {
    if (frame.words() > Limits.STORE_WORDS) {
      String subject = "with this, the frame of " + Reporter.quoted(frame.procedure()) + " takes";
      reporter.tooLarge(place, subject, frame.words());
    }
  }

  private List<Variable> group(Declaration.Group group, boolean exported, Role role, int level) {
    List<Binding<Entity>> bindings = scopes.reserve(group.names(), exported);
    Type type = scopes.type(group.type());
    List<Variable> variables = new ArrayList<>(bindings.size());
    for (Name name : group.names()) {
      Variable variable = new Variable(name.text(), name.span(), role, type, level);
      scopes.define(bindings.get(variables.size()), variable);
      variables.add(variable);
    }
    return variables;
  }

  private Procedure declare(Name name, boolean exported) {
    Procedure procedure = new Procedure(name.text(), name.span(), false, frames.size());
    scopes.declare(name, exported, procedure);
    return procedure;
  }

  /** Opens the procedure's block, and declares its parameters there. */
  private void heading(Procedure procedure, Declaration.Heading heading) {
    scopes.open();
    int level = procedure.location().level() + 1;
    List<Formal> formals = new ArrayList<>();
    for (Declaration.Parameters parameters : heading.parameters()) {
      if (parameters instanceof Declaration.Group group) {
        formals.addAll(
            group(group, false, group.byReference() ? Role.REFERENCE : Role.PARAMETER, level));
      } else if (parameters instanceof Declaration.Heading inner) {
        Procedure formal = new Procedure(inner.name().text(), inner.name().span(), true, level);
        scopes.declare(inner.name(), false, formal);
        headingOnly(formal, inner);
        formals.add(formal);
      }
    }
    long words = 0;
    for (Formal formal : formals) {
      words += formal.argumentWords();
    }
    if (words > Limits.STORE_WORDS) {
      reporter.tooLarge(heading.span(), "the parameters take", words);
      words = 0;
    }
    Optional<Type> result =
        heading.result().isPresent()
            ? Optional.of(scopes.type(heading.result().get()))
            : Optional.empty();
    procedure.setHeading(new Heading(formals, (int) words, result));
    scopes.distrustIfDamaged(procedure, heading.span());
  }

  private void headingOnly(Procedure procedure, Declaration.Heading heading) {
    heading(procedure, heading);
    scopes.close(heading.span().end(), false);
  }

  private void complete(Declaration.Complete declaration, boolean exported, Block block) {
    Declaration.Heading heading = declaration.heading();
    Procedure announced = block.announced().remove(heading.name().key());
    Procedure procedure;
    if (announced == null) {
      procedure = unannounced(declaration, exported);
      heading(procedure, heading);
    } else {
      procedure = announced;
      secondHalf(procedure, declaration);
    }
    Frame frame = new Frame(procedure, heading.span());
    checkLength(frame, heading.span());
    frames.push(frame);
    List<Action> actions = new ArrayList<>();
    body(declaration.body(), actions);
    frames.pop();
    close(procedure, declaration.span(), declaration.body().reach());
    block
        .actions()
        .add(new Action.Body(frame, actions, declaration.body().end(), declaration.span()));
  }

  private Procedure unannounced(Declaration.Complete declaration, boolean exported) {
    Name name = declaration.heading().name();
    if (!declaration.post()) {
      return declare(name, exported);
    }
    String particulars = "no 'pre proc " + name.text() + "' in this block awaits a body";
    Diagnostic error = Diagnostic.error(Mistake.INVALID_SPLIT_PROCEDURE, name.span(), particulars);
    Optional<Entity> namesake = scopes.peek(name);
    reporter.report(
        namesake.isPresent()
            ? Reporter.declaredAt(error, namesake.get())
            : error.withHelp("remove 'post', or announce the procedure before its first use"));
    return declare(name, exported);
  }

  private void secondHalf(Procedure procedure, Declaration.Complete declaration) {
    Name name = declaration.heading().name();
    index.occurs(name.span(), procedure);
    if (!declaration.post()) {
      String particulars = name.quoted() + " is already announced by 'pre proc'";
      reporter.report(
          Reporter.declaredAt(
                  Diagnostic.error(Mistake.AMBIGUOUS_NAME, name.span(), particulars), procedure)
              .withHelp("write 'post' before this 'proc'")
              .withInsertion(declaration.span().start(), "post "));
    }
    Heading first = procedure.heading();
    heading(procedure, declaration.heading());
    Heading.Match match = first.match(procedure.heading());
    if (match != Heading.Match.SAME) {
      String subject = "the 'pre' and 'post' halves of " + name.quoted();
      reporter.report(
          Reporter.declaredAt(
              Reporter.headingsDiffer(Mistake.INVALID_SPLIT_PROCEDURE, name.span(), subject, match),
              procedure));
    }
  }

  private void library(Declaration.Library library, boolean exported, Block block) {
    Procedure procedure = declare(library.heading().name(), exported);
    heading(procedure, library.heading());
    Frame frame = new Frame(procedure, library.heading().span());
    checkLength(frame, library.heading().span());
    Value key = expressions.value(library.key());
    close(procedure, library.span(), library.span().end());
    block.actions().add(new Action.Library(frame, key, library.key().span(), library.span()));
  }

  private void close(Procedure procedure, Span extent, int reach) {
    scopes.close(reach, false);
    if (!procedure.name().isEmpty()) {
      index.outline(procedure, extent);
    }
  }
}
