package edison.vm.search;

import edison.vm.stepping.Grain;
import java.util.Optional;
import java.util.OptionalLong;

/**
 * What a search looks for beside failures and standstills.
 *
 * @param allowsRaces whether it goes on past a race, and tries every order of the accesses
 * @param progress whether it looks for processes that are stuck or starve
 * @param listsOutputs whether it collects every output with which the program can end
 * @param expected the one right output, with a character for each byte and a line feed for each
 *     line end
 * @param seconds how far the clock may go in a program that reads it
 * @param reduces false to try every order of independent transitions too
 */
public record Checks(
    boolean allowsRaces,
    boolean progress,
    boolean listsOutputs,
    Optional<String> expected,
    OptionalLong seconds,
    boolean reduces) {
  public static final Checks PLAIN =
      new Checks(false, false, false, Optional.empty(), OptionalLong.empty(), true);

  /** A replay must remember all of it. */
  public static final int LONGEST_EXPECTED = 1 << 18;

  public Checks {
    assert expected.orElse("").length() <= LONGEST_EXPECTED;
  }

  boolean followsOutput() {
    return listsOutputs || expected.isPresent();
  }

  /** That which the searched machine must be loaded with. */
  public Grain grain() {
    return allowsRaces || followsOutput() ? Grain.WORD : Grain.VALUE;
  }
}
