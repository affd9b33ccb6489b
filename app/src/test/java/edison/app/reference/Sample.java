package edison.app.reference;

import edison.app.reference.Reference.Answer;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;

/** A generated program, a question about it, and the reference's answer. */
record Sample(long seed, Program program, Question question, Answer answer) {
  private static final int MOST_STATES = Integer.getInteger("edison.states", 1500);

  /** After so many programs, any verdict will do. */
  private static final int MOST_DRAWS = 60;

  /**
   * The seeds take turns at the verdicts, and programs are drawn until one has that verdict and no
   * other. So a rare verdict is tried as often as a common one, and no fault hides behind another.
   */
  static Sample draw(long seed, Language language, Question question, List<Verdict> verdicts) {
    Random random = new Random(seed * 0x9E3779B97F4A7C15L);
    Set<Verdict> wanted = Set.of(verdicts.get(Math.floorMod(seed, verdicts.size())));
    for (int draws = 0; ; draws++) {
      Program program = Generator.program(language, random, question);
      Optional<Answer> answer = Reference.answer(program, question, MOST_STATES);
      if (answer.isPresent() && (answer.get().verdicts().equals(wanted) || draws >= MOST_DRAWS)) {
        return new Sample(seed, program, question, answer.get());
      }
    }
  }
}
