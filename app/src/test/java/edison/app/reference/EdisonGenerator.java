package edison.app.reference;

import static edison.app.reference.Expression.Operator.AND;
import static edison.app.reference.Expression.Operator.AT_LEAST;
import static edison.app.reference.Expression.Operator.EQUAL;
import static edison.app.reference.Expression.Operator.MINUS;
import static edison.app.reference.Expression.Operator.MOD;
import static edison.app.reference.Expression.Operator.OR;
import static edison.app.reference.Expression.Operator.UNEQUAL;
import static edison.app.reference.Expression.Truth.TRUE;
import static edison.app.reference.Statement.loop;
import static edison.app.reference.Statement.onlyIf;
import static edison.app.reference.Statement.set;
import static edison.app.reference.Statement.when;
import static edison.app.reference.Variable.OUTSIDE;
import static edison.app.reference.Variable.OWN;

import edison.app.reference.Expression.Cell;
import edison.app.reference.Expression.Constant;
import edison.app.reference.Expression.Function;
import edison.app.reference.Statement.Assign;
import edison.app.reference.Statement.Branch;
import edison.app.reference.Statement.Bump;
import edison.app.reference.Statement.Result;
import edison.app.reference.Variable.Shape;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** Makes Edison programs: processes in one or two clusters, each with its common variables. */
final class EdisonGenerator extends Generator {
  /**
   * What a program's actions and guards dwell on, so that its processes have to do with another.
   */
  private enum Theme {
    WORDS,
    RECORDS,
    OUTSIDE
  }

  private final Theme theme =
      oneOf(List.of(Theme.WORDS, Theme.WORDS, Theme.RECORDS, Theme.OUTSIDE));
  private final Shape shape = oneOf(List.of(Shape.RECORD, Shape.ARRAY));
  private int cluster;

  EdisonGenerator(Random random, Question question) {
    super(random, question);
  }

  @Override
  List<Statement> body() {
    List<Statement> body = new ArrayList<>(List.of(set(x(), digit()), set(y(), digit())));
    List<List<Statement>> processes = new ArrayList<>();
    int count = oneOf(List.of(2, 2, 2, 2, 3, 4));
    for (int process = 0; process < count; process++) {
      cluster = count == 4 ? process % 2 : 0;
      List<Statement> statements = joined(some(count == 2 ? 3 : 1, this::statements));
      processes.add(
          repeated(isTalkative() ? joined(List.of(statements, List.of(write()))) : statements));
    }
    Statement cobegin = marked(new Statement.Parallel(processes));
    switch (random.nextInt(12)) {
      case 0 -> body.add(loop(OWN.isNot(2), cobegin, new Bump(OWN)));
      case 1 -> body.add(isEndless ? Statement.forever(cobegin) : cobegin);
      case 2 -> body.add(loop(x().isNot(digit()), cobegin));
      default -> body.add(cobegin);
    }
    switch (isTalkative() ? 3 : random.nextInt(6)) {
      case 0, 1 -> body.add(haltIf(common().is(digit()).with(AND, plainGuard())));
      case 2 -> body.add(when(plainGuard()));
      case 3 -> body.add(new Statement.Write(common()));
      default -> {}
    }
    return body;
  }

  private List<Statement> statements() {
    if (isCareless && !oneIn(3)) {
      return List.of(unprotected());
    }
    return switch (random.nextInt(17)) {
      case 0 -> List.of(new Bump(OWN));
      case 1, 2 ->
          List.of(
              when(word("locked").is(0), set(word("locked"), 1)),
              new Bump(cells().at(random.nextInt(2))),
              when(TRUE, set(word("locked"), 0)));
      case 3 -> List.of(write());
      case 4 -> List.of(new Statement.Read(), onlyIf(OWN.is(2), guarded()));
      case 5 -> List.of(when(guard(), action(), marked(guarded()), action()));
      case 6 -> List.of(new Statement.When(List.of(branch(), branch())));
      case 7 -> List.of(onlyIf(OWN.is(random.nextInt(2)), guarded()));
      case 8 -> List.of(loop(OWN.isNot(digit()), when(TRUE, new Assign(OWN, common()))));
      case 9 -> List.of(new Assign(OWN, choose()), guarded());
      case 10 -> List.of(loop(choose().is(1), marked(oneIn(2) ? guarded() : new Statement.Skip())));
      case 11 -> List.of(when(x().isNot(0), set(x(), 0)), when(TRUE, set(x(), 1)));
      default -> List.of(guarded());
    };
  }

  /** Now and then among none. */
  private Expression choose() {
    return new Expression.Choose(oneIn(8) ? OWN : new Constant(2 + random.nextInt(2)));
  }

  private Statement unprotected() {
    return switch (random.nextInt(8)) {
      case 0 -> set(cells().at(OWN.with(MOD, 2)), 1);
      case 1 -> loop(comparison(common()));
      case 2 -> loop(plainGuard(), marked(action()));
      case 3 -> onlyIf(plainGuard(), action());
      default -> action();
    };
  }

  private Statement guarded() {
    return new Statement.When(List.of(branch()));
  }

  private Branch branch() {
    return new Branch(guard(), some(oneIn(3) ? 2 : 1, this::action));
  }

  private Expression guard() {
    return switch (random.nextInt(12)) {
      case 0, 1 -> oneOf(List.of(flips(), scribbles(), awaits(), looks()));
      case 2, 3, 4, 5 -> plainGuard();
      default -> TRUE;
    };
  }

  private Expression plainGuard() {
    if (theme == Theme.RECORDS && oneIn(2)) {
      return new Expression.Same(pair("r"), pair("s"));
    } else if (theme == Theme.OUTSIDE && oneIn(2)) {
      return new Expression.Sense(1 + digit());
    }
    return switch (random.nextInt(6)) {
      case 0 -> x().with(UNEQUAL, y());
      case 1 -> x().with(AT_LEAST, OWN);
      case 2 -> comparison(x()).with(oneOf(List.of(AND, OR)), comparison(y()));
      default -> comparison(common());
    };
  }

  /** Changes something each time that it is tried. */
  private Expression flips() {
    return function(
        "flips",
        new Assign(y(), new Constant(1).with(MINUS, y().with(MOD, 2))),
        new Result(y().with(EQUAL, x())));
  }

  /** Writes, and leaves all as it was. */
  private Expression scribbles() {
    Cell scratch = word("scratch");
    return function(
        "scribbles", set(scratch, 1), new Result(x().with(EQUAL, scratch)), set(scratch, 0));
  }

  /** Has a when statement of its own. */
  private Expression awaits() {
    return function(
        "awaits",
        new Statement.If(
            x().is(0),
            List.of(when(y().isNot(0), new Result(new Constant(0).is(1)))),
            List.of(new Result(TRUE))));
  }

  private Expression looks() {
    return function("looks", new Result(x().with(AT_LEAST, y())));
  }

  private Expression function(String name, Statement... body) {
    return new Function(name + cluster, List.of(body));
  }

  private Statement action() {
    if (theme == Theme.RECORDS && oneIn(2)) {
      return switch (random.nextInt(4)) {
        case 0 -> new Statement.Copy(pair("r"), pair("s"));
        case 1 -> new Statement.Copy(pair("s"), pair("r"));
        case 2 -> new Statement.Fill(pair("r"), constant(), oneIn(2) ? common() : constant());
        default -> haltIf(pair("s").at(0).with(UNEQUAL, pair("s").at(1)));
      };
    } else if (theme == Theme.OUTSIDE && oneIn(2)) {
      return oneIn(2) ? set(OUTSIDE, digit()) : new Assign(oneIn(2) ? OWN : common(), OUTSIDE);
    }
    return switch (isTalkative() && oneIn(2) ? 9 : random.nextInt(14)) {
      case 0 -> haltIf((oneIn(2) ? OWN : common()).is(digit()));
      case 1 -> new Assign(OWN, cells().at(common()));
      case 2, 3 -> new Assign(OWN, common());
      case 4, 5 -> new Assign(common(), oneIn(2) ? OWN : common());
      case 6, 7, 8 -> new Bump(common());
      case 9 -> new Statement.Write(common());
      case 10 -> new Assign(common(), choose());
      default -> set(common(), digit());
    };
  }

  private Cell common() {
    return theme == Theme.RECORDS && oneIn(3)
        ? pair(oneIn(2) ? "r" : "s").at(random.nextInt(2))
        : oneOf(List.of(x(), x(), y()));
  }

  private Cell x() {
    return word("x");
  }

  private Cell y() {
    return word("y");
  }

  private Cell word(String name) {
    return Variable.word(name + cluster);
  }

  private Variable cells() {
    return new Variable("cells" + cluster, Shape.ARRAY);
  }

  private Variable pair(String name) {
    return new Variable(name + cluster, shape);
  }
}
