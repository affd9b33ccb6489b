package edison.app.reference;

import static edison.app.reference.Statement.loop;
import static edison.app.reference.Statement.onlyIf;
import static edison.app.reference.Statement.set;
import static edison.app.reference.Variable.OWN;

import edison.app.reference.Expression.Cell;
import edison.app.reference.Statement.Assign;
import edison.app.reference.Statement.Bump;
import edison.app.reference.Statement.Continue;
import edison.app.reference.Statement.Delay;
import edison.app.reference.Statement.Entry;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/**
 * Makes Concurrent Pascal programs: processes that call two monitors, of which one calls the other.
 */
final class MonitorGenerator extends Generator {
  private final int monitors = 1 + random.nextInt(ConcurrentPascalPrinter.MONITORS);

  MonitorGenerator(Random random, Question question) {
    super(random, question);
  }

  @Override
  List<Statement> body() {
    List<List<Statement>> processes = new ArrayList<>();
    int count = oneIn(3) ? 3 : 2;
    for (int process = 0; process < count; process++) {
      processes.add(repeated(joined(some(5 - count, this::statements))));
    }
    return List.of(new Statement.Parallel(processes));
  }

  private List<Statement> statements() {
    int monitor = random.nextInt(monitors);
    return switch (isTalkative() && oneIn(2) ? 0 : random.nextInt(13)) {
      case 0 -> List.of(write());
      case 1 -> List.of(call(monitor), haltIf(OWN.is(1 + random.nextInt(2))));
      // The specification does not say how a process that waits for input fares beside a loop.
      case 2 -> List.of(isEndless ? new Bump(OWN) : new Statement.Read());
      case 3 -> List.of(onlyIf(comparison(OWN), call(monitor)));
      case 4 -> isEndless ? List.of(poll(monitor)) : List.of(call(monitor));
      case 5 -> List.of(take(monitor), drop(monitor));
      case 6 -> List.of(new Statement.Sleep(), call(monitor));
      default -> List.of(call(monitor));
    };
  }

  private Statement poll(int monitor) {
    return loop(OWN.isNot(digit()), new Entry(monitor, List.of(new Assign(OWN, x(monitor)))));
  }

  private Statement take(int monitor) {
    Cell held = Variable.word("held" + monitor);
    return new Entry(monitor, List.of(onlyIf(held.is(1), new Delay(1)), set(held, 1)));
  }

  private Statement drop(int monitor) {
    return new Entry(monitor, List.of(set(Variable.word("held" + monitor), 0), new Continue(1)));
  }

  private Statement call(int monitor) {
    List<Statement> body = some(2, () -> marked(action(monitor)));
    if (oneIn(2)) {
      body.add(
          oneIn(4) ? onlyIf(comparison(x(monitor)), new Continue(queue())) : new Continue(queue()));
      if (oneIn(4)) {
        body.add(new Bump(x(monitor)));
      }
    }
    return new Entry(monitor, body);
  }

  private Statement action(int monitor) {
    Cell x = x(monitor);
    int queue = queue();
    return switch (isTalkative() && oneIn(2) ? 9 : random.nextInt(15)) {
      case 0 -> haltIf(x.is(1 + random.nextInt(2)));
      case 1 -> onlyIf(comparison(x), new Delay(queue));
      case 2 -> loop(x.is(digit()), new Delay(queue));
      case 3 -> onlyIf(new Expression.Empty(queue), new Delay(queue));
      case 4, 5, 6 -> monitor > 0 ? call(monitor - 1) : new Bump(x);
      case 7, 8 -> new Assign(OWN, x);
      case 9 -> new Statement.Write(x);
      case 10 -> new Assign(x, oneIn(2) ? OWN : constant());
      case 11 -> new Statement.Sleep();
      default -> new Bump(x);
    };
  }

  private int queue() {
    return oneIn(4) ? 1 : 0;
  }

  private static Cell x(int monitor) {
    return Variable.word("x" + monitor);
  }
}
