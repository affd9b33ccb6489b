package edison.app.generated;

/** The random programs, for tests that need only their texts. */
public final class GeneratedTexts {
  private GeneratedTexts() {}

  public static String of(long seed, boolean concurrent) {
    return new ProgramText(RandomProgram.of(new Dice(seed, new Dice.Throws()), concurrent))
        .toString();
  }
}
