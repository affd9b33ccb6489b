package edison.app.reference;

import static edison.app.reference.Expression.Operator.AND;
import static edison.app.reference.Expression.Operator.MOD;
import static edison.app.reference.Expression.Operator.PLUS;
import static edison.app.reference.Expression.Truth.TRUE;
import static edison.app.reference.Statement.loop;
import static edison.app.reference.Statement.onlyIf;
import static edison.app.reference.Statement.set;
import static edison.app.reference.Variable.OWN;

import edison.app.reference.Expression.Cell;
import edison.app.reference.Statement.Assign;
import edison.app.reference.Statement.Bump;
import edison.app.reference.Statement.Guard;
import edison.app.reference.Statement.Open;
import edison.app.reference.Statement.Parallel;
import edison.app.reference.Statement.Receive;
import edison.app.reference.Statement.Send;
import edison.app.reference.Variable.Shape;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * Makes occam and SuperPascal programs. Random sends and receives nearly always deadlock, so it
 * deals the two halves of each message to two processes, and then spoils the plan a little.
 */
final class ChannelGenerator extends Generator {
  private static final Variable CELLS = new Variable("cells", Shape.ARRAY);
  private static final Variable COPIES = new Variable("copies", Shape.ARRAY);
  private static final Variable LINKS = new Variable("links", Shape.CHANNELS);

  private final boolean isOccam;
  private final int count = oneOf(List.of(2, 2, 3, 3, 4));

  /** The only process that may write, unless [sic] allows more. */
  private final int writer = random.nextInt(count);

  private final List<List<Statement>> processes = new ArrayList<>();
  private final List<Cell> channels = new ArrayList<>();
  private int innerChannels;

  ChannelGenerator(Language language, Random random, Question question) {
    super(random, question);
    isOccam = language == Language.OCCAM;
  }

  @Override
  List<Statement> body() {
    IntStream.range(0, count).forEach(process -> processes.add(new ArrayList<>()));
    for (int left = 1 + random.nextInt(count == 2 ? 3 : 2); left > 0; left--) {
      perhapsAct();
      if (count > 2 && oneIn(2) && isOccam) {
        dealAlt();
      } else {
        dealMessage();
      }
    }
    perhapsAct();
    if (isCareless && isEndless && oneIn(3)) {
      dealSignal();
    }
    if (oneIn(4)) {
      Collections.shuffle(oneOf(processes), random);
    }
    List<List<Statement>> bodies =
        processes.stream().map(body -> body.isEmpty() ? body : repeated(body)).toList();
    List<Statement> round = new ArrayList<>();
    if (!isOccam) {
      channels.stream().distinct().filter(channel -> !oneIn(40)).map(Open::new).forEach(round::add);
    }
    round.add(marked(new Parallel(count > 2 && oneIn(3) ? nested(bodies) : bodies)));
    return joined(List.of(oneIn(4) ? again(round) : round, ending()));
  }

  private static List<List<Statement>> nested(List<List<Statement>> bodies) {
    return List.of(bodies.get(0), List.of(new Parallel(bodies.subList(1, bodies.size()))));
  }

  private List<Statement> again(List<Statement> round) {
    return List.of(
        isEndless
            ? oneIn(4)
                ? new Statement.While(CELLS.at(0).isNot(1), round)
                : new Statement.Forever(round)
            : new Statement.While(OWN.isNot(2), joined(List.of(round, List.of(new Bump(OWN))))));
  }

  private List<Statement> ending() {
    return switch (isTalkative() ? 1 : random.nextInt(4)) {
      case 0 -> List.of(haltIf(CELLS.at(0).is(digit()).with(AND, CELLS.at(1).isNot(0))));
      case 1 -> List.of(new Statement.Write(CELLS.at(0)), new Statement.Write(CELLS.at(1)));
      default -> List.of();
    };
  }

  /** Four processes are two pairs, which mostly keep to themselves. */
  private void dealMessage() {
    int sender = random.nextInt(count);
    int receiver = count == 4 ? sender ^ 1 : (sender + 1 + random.nextInt(count - 1)) % count;
    Cell channel = channel(sender, receiver);
    Statement send = new Send(channel, value());
    processes.get(sender).add(oneIn(12) ? onlyIf(comparison(OWN), send) : send);
    Statement receive =
        new Receive(channel, isCareless && oneIn(4) ? CELLS.at(random.nextInt(2)) : OWN);
    if (isOccam && oneIn(4)) {
      receive = alt(guard(receive, receiver), guard(new Statement.Skip(), receiver));
    }
    processes.get(receiver).add(receive);
  }

  /** One process waits busily for a flag that another raises for a moment. */
  private void dealSignal() {
    Cell flag = CELLS.at(1);
    int waiter = random.nextInt(count);
    processes.get(waiter).add(loop(flag.is(0)));
    processes.get((waiter + 1) % count).addAll(List.of(set(flag, 1), set(flag, 0)));
  }

  /** Two clients and a server that takes one of them, or both in either order. */
  private void dealAlt() {
    int server = random.nextInt(count);
    List<Guard> guards = new ArrayList<>();
    for (int client : List.of((server + 1) % count, (server + 2) % count)) {
      Cell channel = channel(client, server);
      processes.get(client).add(new Send(channel, value()));
      guards.add(guard(new Receive(channel, OWN), server));
    }
    Statement alt = alt(guards.get(0), guards.get(1));
    processes.get(server).addAll(Collections.nCopies(isEndless || oneIn(6) ? 1 : 2, alt));
  }

  private Statement alt(Guard first, Guard second) {
    return new Statement.Alt(oneIn(2), List.of(first, second));
  }

  private Guard guard(Statement input, int process) {
    return new Guard(
        oneIn(5) ? comparison(OWN) : TRUE, input, oneIn(2) ? List.of(action(process)) : List.of());
  }

  /** The compilers do not check the elements of an array, so two processes may share an end. */
  private Cell channel(int sender, int receiver) {
    Cell channel =
        isCareless && oneIn(2)
            ? LINKS.at(digit())
            : new Variable("from" + sender + "to" + receiver, Shape.CHANNEL).at(0);
    channels.add(channel);
    return channel;
  }

  private Expression value() {
    return oneIn(3) ? OWN : isCareless && oneIn(4) ? cell() : constant();
  }

  private void perhapsAct() {
    if (isTalkative()) {
      processes.get(isCareless && !isOccam ? random.nextInt(count) : writer).add(write());
    }
    for (int left = random.nextInt(isCareless ? 4 : 3); left > 0; left--) {
      int process = random.nextInt(count);
      processes.get(process).addAll(oneIn(6) ? family() : List.of(action(process)));
    }
  }

  /** A process starts others. */
  private List<Statement> family() {
    Expression index = new Expression.Index();
    if (isCareless && oneIn(2)) {
      Cell cell = CELLS.at(oneIn(3) ? index.with(PLUS, index).with(MOD, 2) : index);
      return List.of(new Statement.Forall(2, List.of(new Bump(cell))));
    }
    String name = "inner" + innerChannels++;
    boolean isRow = oneIn(2);
    Variable channel = new Variable(name, isRow ? Shape.CHANNELS : Shape.CHANNEL);
    List<Statement> family = new ArrayList<>();
    List<Statement> receiver = new ArrayList<>();
    for (int i = 0; i < (isRow ? 2 : 1); i++) {
      if (!isOccam) {
        family.add(new Open(channel.at(i)));
      }
      receiver.add(new Receive(channel.at(i), OWN));
    }
    Statement sender =
        isRow
            ? new Statement.Forall(2, List.of(new Send(channel.at(oneIn(4) ? OWN : index), index)))
            : new Send(channel.at(0), constant());
    family.add(new Parallel(List.of(List.of(sender), receiver)));
    return family;
  }

  private Statement action(int process) {
    boolean mayWrite = process == writer || (isCareless && !isOccam);
    if (isCareless && !oneIn(3)) {
      return switch (random.nextInt(9)) {
        case 0 -> set(cell(), digit());
        case 1 -> new Assign(cell(), OWN);
        case 2, 3 -> new Assign(OWN, cell());
        case 4 -> loop(cell().is(digit()));
        case 5 -> isOccam ? haltIf(cell().is(2)) : new Statement.Copy(COPIES, CELLS);
        case 6 -> mayWrite ? new Statement.Write(cell()) : new Bump(cell());
        default -> new Bump(cell());
      };
    }
    return switch (random.nextInt(5)) {
      case 0 -> haltIf(OWN.is(1 + random.nextInt(2)));
      case 1 -> new Bump(OWN);
      default -> mayWrite ? write() : new Bump(OWN);
    };
  }

  private Cell cell() {
    return oneIn(4) ? CELLS.at(oneIn(4) ? OWN : OWN.with(MOD, 2)) : CELLS.at(oneIn(3) ? 1 : 0);
  }
}
