package edison.compiler.registry;

import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * Advice on a habit: something that people write because another language has it.
 *
 * @param pattern finds it in a {@link Skeleton}. A group {@code word} must match a name that the
 *     text does not declare
 * @param particulars what is wrong, with {@code %s} for the language; empty where the compiler's
 *     message is right, and lacks only the advice
 * @param advice what to write instead, with {@code {name}} for a group of the pattern. A language
 *     without any either has the construct, or explains it by itself
 */
record Hint(
    Pattern pattern, Optional<String> particulars, Damage damage, Map<FrontEnd, Advice> advice) {
  /**
   * How to mend a habit.
   *
   * @param replacement what to put in the place of the group {@code mended}, or else of the phrase
   */
  record Advice(String help, Optional<String> replacement) {
    static Advice write(String replacement) {
      return of("write %s", replacement);
    }

    /** Advice that has its replacement in the place of {@code %s}. */
    static Advice of(String help, String replacement) {
      return new Advice(help.replace("%s", replacement), Optional.of(replacement));
    }
  }

  /** How far a habit confuses a compiler, so that the errors there are only its echoes. */
  enum Damage {
    PHRASE,
    REST_OF_TEXT
  }

  /** A phrase that the grammar does not have. */
  static Hint phrase(String regex, String particulars) {
    return new Hint(compile(regex), Optional.of(particulars), Damage.PHRASE, Map.of());
  }

  /** Names that are standard elsewhere, separated by bars. */
  static Hint names(String names) {
    return new Hint(
        compile("\\b(?<word>" + names + ")\\b"), Optional.empty(), Damage.PHRASE, Map.of());
  }

  private static Pattern compile(String regex) {
    return Pattern.compile(regex, Pattern.MULTILINE | Pattern.CASE_INSENSITIVE);
  }

  Hint spoilingTheRest() {
    return new Hint(pattern, particulars, Damage.REST_OF_TEXT, advice);
  }

  Hint edison(String help) {
    return edison(new Advice(help, Optional.empty()));
  }

  Hint edison(Advice help) {
    return with(FrontEnd.EDISON, help);
  }

  Hint concurrentPascal(String help) {
    return concurrentPascal(new Advice(help, Optional.empty()));
  }

  Hint concurrentPascal(Advice help) {
    return with(FrontEnd.CONCURRENT_PASCAL, help);
  }

  Hint superPascal(String help) {
    return superPascal(new Advice(help, Optional.empty()));
  }

  Hint superPascal(Advice help) {
    return with(FrontEnd.SUPERPASCAL, help);
  }

  Hint occam(String help) {
    return occam(new Advice(help, Optional.empty()));
  }

  Hint occam(Advice help) {
    return with(FrontEnd.OCCAM, help);
  }

  Hint pascals(String help) {
    return concurrentPascal(help).superPascal(help);
  }

  /** Advice for every language; a later call may replace that of one. */
  Hint all(String help) {
    return edison(help).pascals(help).occam(help);
  }

  Hint pascals(Advice help) {
    return concurrentPascal(help).superPascal(help);
  }

  Hint all(Advice help) {
    return edison(help).pascals(help).occam(help);
  }

  boolean has(String group) {
    return pattern.pattern().contains("(?<" + group + ">");
  }

  private Hint with(FrontEnd frontEnd, Advice help) {
    Map<FrontEnd, Advice> more = new EnumMap<>(FrontEnd.class);
    more.putAll(advice);
    more.put(frontEnd, help);
    return new Hint(pattern, particulars, damage, more);
  }
}
