package edison.app.reference;

import static edison.app.reference.Expression.Operator.AND;
import static edison.app.reference.Expression.Operator.MINUS;
import static edison.app.reference.Expression.Operator.MOD;
import static edison.app.reference.Expression.Operator.PLUS;
import static edison.app.reference.Expression.Truth.TRUE;
import static edison.app.reference.Language.CONCURRENT_PASCAL;
import static edison.app.reference.Language.EDISON;
import static edison.app.reference.Language.OCCAM;
import static edison.app.reference.Language.SUPERPASCAL;
import static edison.app.reference.Question.Option.ALLOW_RACES;
import static edison.app.reference.Question.Option.OUTPUTS;
import static edison.app.reference.Question.Option.PROGRESS;
import static edison.app.reference.Statement.forever;
import static edison.app.reference.Statement.idle;
import static edison.app.reference.Statement.loop;
import static edison.app.reference.Statement.onlyIf;
import static edison.app.reference.Statement.progress;
import static edison.app.reference.Statement.set;
import static edison.app.reference.Statement.when;
import static edison.app.reference.Statement.write;
import static edison.app.reference.Variable.OUTSIDE;
import static edison.app.reference.Variable.OWN;
import static edison.app.reference.Verdict.DEADLOCK;
import static edison.app.reference.Verdict.FAILURE;
import static edison.app.reference.Verdict.OK;
import static edison.app.reference.Verdict.OUTPUT;
import static edison.app.reference.Verdict.RACE;
import static edison.app.reference.Verdict.STARVATION;
import static org.assertj.core.api.Assertions.assertThat;

import edison.app.reference.Expression.Cell;
import edison.app.reference.Expression.Choose;
import edison.app.reference.Expression.Constant;
import edison.app.reference.Question.Option;
import edison.app.reference.Statement.Alt;
import edison.app.reference.Statement.Assign;
import edison.app.reference.Statement.Bump;
import edison.app.reference.Statement.Continue;
import edison.app.reference.Statement.Delay;
import edison.app.reference.Statement.Entry;
import edison.app.reference.Statement.Guard;
import edison.app.reference.Statement.Halt;
import edison.app.reference.Statement.Open;
import edison.app.reference.Statement.Parallel;
import edison.app.reference.Statement.Receive;
import edison.app.reference.Statement.Send;
import edison.app.reference.Statement.Skip;
import edison.app.reference.Statement.Sleep;
import edison.app.reference.Statement.Write;
import edison.app.reference.Variable.Shape;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;

/**
 * The reference itself, on programs whose verdicts are known. Those up to {@link #freshChannels}
 * are translations of the cases in {@code conformance/search}.
 */
class ReferenceTest {
  private static final Variable WANT = new Variable("want", Shape.ARRAY);
  private static final Cell TURN = Variable.word("turn");
  private static final Cell OCCUPIED = Variable.word("occupied");
  private static final Cell X = Variable.word("x");
  private static final Cell FULL = Variable.word("full");
  private static final Cell A = new Variable("a", Shape.CHANNEL).at(0);
  private static final Cell B = new Variable("b", Shape.CHANNEL).at(0);
  private static final Expression HEADS = new Choose(new Constant(2)).is(1);
  private static final Statement CRITICAL =
      block(onlyIf(OCCUPIED.is(1), new Halt()), set(OCCUPIED, 1), set(OCCUPIED, 0));

  @Test
  void firstAttempt() {
    Program program =
        contenders(
            me ->
                forever(
                    onlyIf(HEADS, forever()), loop(TURN.isNot(me)), CRITICAL, set(TURN, 1 - me)));
    expect(program, OK, ALLOW_RACES);
    expect(program, DEADLOCK, ALLOW_RACES, PROGRESS);
  }

  @Test
  void secondAttempt() {
    Program program =
        contenders(me -> forever(loop(wants(1 - me)), raise(me), CRITICAL, lower(me)));
    expect(program, FAILURE, ALLOW_RACES);
    expect(program, FAILURE, ALLOW_RACES, PROGRESS);
  }

  @Test
  void thirdAttempt() {
    Program program =
        contenders(me -> forever(raise(me), loop(wants(1 - me)), CRITICAL, lower(me)));
    expect(program, RACE);
    expect(program, OK, ALLOW_RACES);
    expect(program, DEADLOCK, ALLOW_RACES, PROGRESS);
  }

  @Test
  void fourthAttempt() {
    Program program =
        contenders(
            me ->
                forever(raise(me), loop(wants(1 - me), lower(me), raise(me)), CRITICAL, lower(me)));
    expect(program, OK, ALLOW_RACES);
    expect(program, STARVATION, ALLOW_RACES, PROGRESS);
  }

  @Test
  void dekker() {
    IntFunction<Statement> giveWay =
        me -> onlyIf(TURN.isNot(me), lower(me), loop(TURN.isNot(me)), raise(me));
    Program program =
        contenders(
            me ->
                forever(
                    raise(me),
                    loop(wants(1 - me), giveWay.apply(me)),
                    CRITICAL,
                    set(TURN, 1 - me),
                    lower(me)));
    expect(program, OK, ALLOW_RACES, PROGRESS);
  }

  @Test
  void peterson() {
    expect(peterson(me -> block(raise(me), set(TURN, me))), OK, ALLOW_RACES, PROGRESS);
    expect(peterson(me -> block(set(TURN, me), raise(me))), FAILURE, ALLOW_RACES);
  }

  private static Program peterson(IntFunction<Statement> entry) {
    return contenders(
        me ->
            forever(
                loop(HEADS, progress(new Skip())),
                entry.apply(me),
                loop(wants(1 - me).with(AND, TURN.is(me))),
                CRITICAL,
                lower(me)));
  }

  @Test
  void weakSemaphore() {
    Program program =
        contenders(me -> forever(when(X.is(0), set(X, 1)), CRITICAL, when(TRUE, set(X, 0))));
    expect(program, OK);
    expect(program, STARVATION, PROGRESS);
    expect(program, STARVATION, ALLOW_RACES, PROGRESS);
  }

  @Test
  void serverMarkedAndUnmarked() {
    expect(server(Statement::idle), OK);
    expect(server(Statement::idle), OK, PROGRESS);
    assertThat(outputs(server(Statement::idle))).containsExactly("ab", "ba");
    expect(server(accept -> accept), DEADLOCK);
  }

  private static Program server(UnaryOperator<Statement> mark) {
    IntFunction<Statement> submit = job -> when(FULL.is(0), set(X, job), set(FULL, 1));
    Statement accept = when(FULL.is(1), new Assign(OWN, X), set(FULL, 0));
    return together(
        EDISON, forever(mark.apply(accept), new Write(OWN)), submit.apply(0), submit.apply(1));
  }

  @Test
  void twoWriters() {
    Program program = together(EDISON, block(write(0), write(1)), block(write(2), write(3)));
    expect(program, OK);
    assertThat(outputs(program)).containsExactly("abcd", "acbd", "acdb", "cabd", "cadb", "cdab");
    assertThat(verdicts(program, Question.of().expecting("abcd"))).containsExactly(OUTPUT);
  }

  @Test
  void wordOutsideStacks() {
    Statement reader = block(when(TRUE, new Assign(OWN, OUTSIDE)), onlyIf(OWN.is(0), new Halt()));
    expect(together(EDISON, when(TRUE, set(OUTSIDE, 1)), reader), FAILURE);
  }

  @Test
  void chooseAmongNone() {
    Statement cards = new Assign(OWN, new Constant(3).with(MINUS, new Choose(new Constant(4))));
    expect(alone(EDISON, cards, new Write(new Choose(OWN))), FAILURE);
  }

  @Test
  void emptyLoopBesideHalt() {
    expect(together(EDISON, forever(), new Halt()), FAILURE, PROGRESS);
  }

  @Test
  void evenSteps() {
    Statement step = new Assign(X, X.with(PLUS, 2).with(MOD, 8));
    expect(alone(EDISON, loop(X.isNot(5), step)), DEADLOCK, PROGRESS);
  }

  @Test
  void pump() {
    Statement fill = when(X.isNot(2), new Bump(X));
    Statement drain = when(X.isNot(0), new Assign(X, X.with(MINUS, 1)));
    Expression open = TURN.is(0);
    expect(together(EDISON, loop(open, progress(fill)), loop(open, progress(drain))), OK, PROGRESS);
    expect(together(EDISON, loop(open, progress(fill)), loop(open, drain)), DEADLOCK, PROGRESS);
  }

  @Test
  void bell() {
    Statement ringer = forever(new Sleep(), entry(0, new Continue(0)));
    expect(together(CONCURRENT_PASCAL, ringer, forever(entry(0, new Delay(0)))), OK, PROGRESS);
  }

  @Test
  void busyMonitor() {
    Statement turner = forever(entry(0, new Bump(X)));
    expect(together(CONCURRENT_PASCAL, turner, turner, turner), OK, PROGRESS);
  }

  @Test
  void consumerMarked() {
    Statement put = entry(0, onlyIf(FULL.is(1), new Delay(0)), set(FULL, 1), new Continue(1));
    Statement get = entry(0, onlyIf(FULL.is(0), new Delay(1)), set(FULL, 0), new Continue(0));
    expect(together(CONCURRENT_PASCAL, block(put, put, put), forever(idle(get))), OK, PROGRESS);
    expect(together(CONCURRENT_PASCAL, block(put, put, put), forever(get)), DEADLOCK, PROGRESS);
  }

  @Test
  void oppositeLocks() {
    IntFunction<Statement> take = m -> entry(m, onlyIf(wants(m), new Delay(0)), raise(m));
    IntFunction<Statement> drop = m -> entry(m, lower(m), new Continue(0));
    IntFunction<Statement> mover =
        m -> block(take.apply(m), take.apply(1 - m), drop.apply(1 - m), drop.apply(m));
    Program program = together(CONCURRENT_PASCAL, mover.apply(0), mover.apply(1));
    expect(program, OK);
    expect(program, DEADLOCK, PROGRESS);
  }

  @Test
  void altTwoClients() {
    Statement server = forever(new Alt(false, List.of(input(A), input(B))));
    Program program = together(OCCAM, forever(send(A)), forever(send(B)), server);
    expect(program, OK);
    expect(program, STARVATION, PROGRESS);
  }

  @Test
  void freshChannels() {
    Statement pair = parallel(send(A), new Receive(A, OWN));
    expect(alone(SUPERPASCAL, forever(new Open(A), pair)), OK, PROGRESS);
  }

  @Test
  void aProcessGetsIntoAWhenThatIsLeftAgainAndAgain() {
    expect(contenders(me -> forever(when(TRUE, new Bump(X)))), OK, PROGRESS);
  }

  @Test
  void twoProcessesAreStuckBesideOneThatRunsOn() {
    Program program = together(EDISON, when(X.is(1)), when(X.is(2)), forever(new Bump(OWN)));
    expect(program, OK);
    expect(program, DEADLOCK, PROGRESS);
  }

  @Test
  void theEndOfItsChildrenIsNoAdvanceOfAProcess() {
    expect(alone(EDISON, loop(X.is(0), parallel(new Skip(), new Skip()))), DEADLOCK, PROGRESS);
  }

  @Test
  void childrenDoNotInheritAMark() {
    expect(alone(EDISON, idle(parallel(when(X.is(1)), new Skip()))), DEADLOCK);
  }

  @Test
  void aProcessIsNotIdleUntilItWaits() {
    expect(alone(EDISON, loop(X.is(0), idle(when(TRUE)))), DEADLOCK, PROGRESS);
    Statement sender = loop(OWN.is(0), idle(send(A)));
    expect(together(OCCAM, sender, forever(new Receive(A, OWN))), STARVATION, PROGRESS);
  }

  @Test
  void aRecordIsCopiedAWordAtATime() {
    Variable copy = new Variable("copy", Shape.ARRAY);
    Statement writer = new Statement.Fill(WANT, new Constant(1), new Constant(1));
    Statement reader =
        block(new Statement.Copy(copy, WANT), new Write(copy.at(0)), new Write(copy.at(1)));
    assertThat(outputs(together(EDISON, writer, reader))).containsExactly("aa", "ab", "ba", "bb");
  }

  @Test
  void anOutputIsWrongIfItIsShortOrLong() {
    Program program = alone(EDISON, write(0), write(1));
    assertThat(verdicts(program, Question.of().expecting("ab"))).containsExactly(OK);
    assertThat(verdicts(program, Question.of().expecting("a"))).containsExactly(OUTPUT);
    assertThat(verdicts(program, Question.of().expecting("abc"))).containsExactly(OUTPUT);
  }

  @Test
  void aStandstillAfterTheEndOfTheInputIsNoDeadlock() {
    Program program =
        together(CONCURRENT_PASCAL, forever(new Statement.Read()), entry(0, new Delay(0)));
    expect(program, OK, PROGRESS);
  }

  private static void expect(Program program, Verdict verdict, Option... options) {
    Question question = Question.of(options);
    assertThat(verdicts(program, question)).as("%s", question).containsExactly(verdict);
  }

  private static Set<Verdict> verdicts(Program program, Question question) {
    return answer(program, question).verdicts();
  }

  private static List<String> outputs(Program program) {
    return answer(program, Question.of(ALLOW_RACES, OUTPUTS)).outputs();
  }

  private static Reference.Answer answer(Program program, Question question) {
    return Reference.answer(program, question, 100_000).orElseThrow();
  }

  private static Program alone(Language language, Statement... body) {
    return new Program(language, false, List.of(body));
  }

  private static Program together(Language language, Statement... processes) {
    return alone(language, parallel(processes));
  }

  private static Program contenders(IntFunction<Statement> contender) {
    return together(EDISON, contender.apply(0), contender.apply(1));
  }

  private static Statement parallel(Statement... processes) {
    return new Parallel(Arrays.stream(processes).map(List::of).toList());
  }

  private static Statement block(Statement... statements) {
    return onlyIf(TRUE, statements);
  }

  private static Statement entry(int monitor, Statement... body) {
    return new Entry(monitor, List.of(body));
  }

  private static Statement send(Cell channel) {
    return new Send(channel, new Constant(0));
  }

  private static Guard input(Cell channel) {
    return new Guard(TRUE, new Receive(channel, OWN), List.of());
  }

  private static Expression wants(int process) {
    return WANT.at(process).is(1);
  }

  private static Statement raise(int process) {
    return set(WANT.at(process), 1);
  }

  private static Statement lower(int process) {
    return set(WANT.at(process), 0);
  }
}
