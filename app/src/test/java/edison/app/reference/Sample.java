package edison.app.reference;

import edison.app.reference.Question.Option;
import edison.app.reference.Reference.Answer;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;

/** A generated program, a question about it, and the reference's answer. */
record Sample(long seed, Program program, Question question, Answer answer) {
  private static final int MOST_STATES = Integer.getInteger("edison.states", 1000);

  /** After so many programs, any verdict will do. */
  private static final int MOST_DRAWS = 2000;

  /**
   * The seeds take turns at the verdicts, and programs are drawn until one has that verdict and no
   * other. So a rare verdict is tried as often as a common one, and no fault hides behind another.
   * If the question expects an output, one is made up to suit the program.
   */
  static Sample draw(long seed, Language language, Question kind) {
    Random random = new Random((seed + 1000L * kind.toString().hashCode()) * 0x9E3779B97F4A7C15L);
    List<Verdict> verdicts = kind.verdictsIn(language);
    Verdict wanted = verdicts.get(Math.floorMod(seed, verdicts.size()));
    for (int draws = 0; ; draws++) {
      Program program = Generator.program(language, random, kind);
      Question question =
          kind.expected().isPresent() ? kind.expecting(nearOutput(program, random)) : kind;
      Optional<Sample> sample =
          Reference.answer(program, question, MOST_STATES)
              .map(answer -> new Sample(seed, program, question, answer));
      if (sample.isPresent() && (sample.get().shows(wanted) || draws >= MOST_DRAWS)) {
        return sample.get();
      }
    }
  }

  /**
   * An {@code ok} says little about output if there is none, or about a list if it has one line.
   */
  private boolean shows(Verdict wanted) {
    boolean isDull =
        question
            .expected()
            .map(text -> text.isEmpty() || answer.outputs().isEmpty())
            .orElse(answer.outputs().size() < 2);
    return answer.verdicts().equals(Set.of(wanted))
        && !(wanted == Verdict.OK && question.isAboutOutput() && isDull);
  }

  /** Mostly an output of the program; sometimes one that is a letter longer or shorter. */
  private static String nearOutput(Program program, Random random) {
    String output =
        Reference.answer(program, Question.of(Option.ALLOW_RACES, Option.OUTPUTS), MOST_STATES)
            .map(Answer::outputs)
            .filter(outputs -> !outputs.isEmpty())
            .map(outputs -> outputs.get(random.nextInt(outputs.size())))
            .orElse("a");
    return switch (random.nextInt(10)) {
      case 0 -> output + "a";
      case 1 -> output.substring(0, Math.max(0, output.length() - 1));
      default -> output;
    };
  }

  @Override
  public String toString() {
    return "%nseed %d, options %s%n%sreference: %s%n"
        .formatted(seed, question, program.text(), answer);
  }
}
