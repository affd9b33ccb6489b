package edison.app.reference;

import static edison.app.reference.Statement.onlyIf;
import static edison.app.reference.Variable.OWN;

import edison.app.reference.Expression.Constant;
import edison.app.reference.Expression.Operator;
import edison.app.reference.Question.Option;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;

/** Makes one random program, so small that every order of its steps can be tried. */
abstract class Generator {
  final Random random;
  private final Question question;

  /** One statement in so many has a mark, if this is not 0. */
  private final int marking;

  /** Most programs keep to their language's discipline, or nearly all would have a race. */
  final boolean isCareless;

  /** Whether its processes tend to go on for ever. */
  final boolean isEndless;

  Generator(Random random, Question question) {
    this.random = random;
    this.question = question;
    isCareless = question.has(Option.ALLOW_RACES) ? !oneIn(5) : oneIn(3);
    isEndless = question.has(Option.PROGRESS) ? !oneIn(4) : oneIn(5);
    marking = oneOf(List.of(0, 0, 2, 4));
  }

  static Program program(Language language, Random random, Question question) {
    Generator generator =
        switch (language) {
          case EDISON -> new EdisonGenerator(random, question);
          case CONCURRENT_PASCAL -> new MonitorGenerator(random, question);
          case OCCAM, SUPERPASCAL -> new ChannelGenerator(language, random, question);
        };
    return new Program(language, generator.isCareless, generator.body());
  }

  abstract List<Statement> body();

  final boolean oneIn(int count) {
    return random.nextInt(count) == 0;
  }

  final int digit() {
    return random.nextInt(Program.VALUES);
  }

  final Expression constant() {
    return new Constant(digit());
  }

  final <T> T oneOf(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  /** From one to so many phrases. */
  final <T> List<T> some(int most, Supplier<T> phrase) {
    List<T> phrases = new ArrayList<>();
    for (int left = 1 + random.nextInt(most); left > 0; left--) {
      phrases.add(phrase.get());
    }
    return phrases;
  }

  final Expression comparison(Expression left) {
    return left.with(
        oneOf(List.of(Operator.EQUAL, Operator.UNEQUAL, Operator.AT_MOST, Operator.AT_LEAST)),
        digit());
  }

  final Statement haltIf(Expression condition) {
    return onlyIf(condition, new Statement.Halt());
  }

  final Statement write() {
    return new Statement.Write(oneIn(2) ? OWN : constant());
  }

  /** Whether to put in one more output, for a question about it. */
  final boolean isTalkative() {
    return question.isAboutOutput() && oneIn(isEndless ? 6 : 2);
  }

  /** The statement, perhaps with a mark. Marks do not pile up: the second would be a comment. */
  final Statement marked(Statement statement) {
    if (marking == 0 || !oneIn(marking) || statement instanceof Statement.Marked) {
      return statement;
    }
    return question.has(Option.PROGRESS) && oneIn(3)
        ? Statement.progress(statement)
        : Statement.idle(statement);
  }

  /** A process's statements, some with marks, and perhaps in a loop that may or may not end. */
  final List<Statement> repeated(List<Statement> statements) {
    List<Statement> body = statements.stream().map(this::marked).toList();
    if (!isEndless || oneIn(5)) {
      return body;
    }
    return List.of(
        marked(
            oneIn(3)
                ? new Statement.While(OWN.isNot(1 + random.nextInt(2)), body)
                : new Statement.Forever(body)));
  }

  static List<Statement> joined(List<List<Statement>> parts) {
    return parts.stream().flatMap(List::stream).toList();
  }
}
