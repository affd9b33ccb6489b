package edison.app.generated;

import edison.app.generated.Dice.Throws;
import edison.app.generated.Model.Routine;
import edison.app.generated.Product.Way;
import java.util.List;
import java.util.Optional;

/** The generators. */
enum Kind {
  EDISON_EXPRESSIONS,
  CONCURRENT_PASCAL_EXPRESSIONS,
  SUPERPASCAL_EXPRESSIONS,
  OCCAM_EXPRESSIONS,
  SEQUENTIAL_PROGRAMS,
  CONCURRENT_PROGRAMS,
  WAITING_PROCESSES,
  EDISON_LOOPS,
  SUPERPASCAL_LOOPS;

  Trial trial(long seed) {
    return make(new Dice(seed, new Throws()));
  }

  Trial make(Dice dice) {
    return switch (this) {
      case EDISON_EXPRESSIONS -> ExpressionProgram.of(new EdisonDialect(), dice);
      case CONCURRENT_PASCAL_EXPRESSIONS ->
          ExpressionProgram.of(new ConcurrentPascalDialect(), dice);
      case SUPERPASCAL_EXPRESSIONS -> ExpressionProgram.of(new SuperPascalDialect(), dice);
      case OCCAM_EXPRESSIONS -> ExpressionProgram.of(new OccamDialect(), dice);
      case SEQUENTIAL_PROGRAMS -> evaluated(RandomProgram.of(dice, false), Way.SEEDED);
      case CONCURRENT_PROGRAMS -> evaluated(RandomProgram.of(dice, true), Way.POLLED);
      case WAITING_PROCESSES -> WaitingProcesses.of(dice);
      case EDISON_LOOPS -> LoopProgram.of(LoopLanguage.EDISON, dice);
      case SUPERPASCAL_LOOPS -> LoopProgram.of(LoopLanguage.SUPERPASCAL, dice);
    };
  }

  /** A report on the smallest program that can be made of this seed's and is still faulty. */
  String shrunkFault(long seed) {
    Trial small = Shrinker.shrink(this::make, seed, trial -> trial.fault().isPresent());
    Optional<String> fault = small.fault();
    return "%s, seed %d: %s%n%s"
        .formatted(this, seed, fault.orElse("the fault did not come again"), small.text());
  }

  private static Trial evaluated(Routine program, Way third) {
    var text = new ProgramText(program);
    return new Trial(
        "p.edison",
        text.toString(),
        ReferenceEvaluator.run(program, text),
        List.of(Way.CORE, Way.PDP11, third));
  }
}
