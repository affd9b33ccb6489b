package edison.app.reference;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** What a search is asked: its options, and the output that it is to expect. */
record Question(Set<Option> options, Optional<String> expected) {
  enum Option {
    ALLOW_RACES("--allow-races"),
    PROGRESS("--progress"),
    OUTPUTS("--outputs");

    final String flag;

    Option(String flag) {
      this.flag = flag;
    }
  }

  static Question of(Option... options) {
    return new Question(Set.of(options), Optional.empty());
  }

  Question expecting(String output) {
    return new Question(options, Optional.of(output));
  }

  boolean isAboutOutput() {
    return has(Option.OUTPUTS) || expected.isPresent();
  }

  /** The verdicts that it can have in a language. */
  List<Verdict> verdictsIn(Language language) {
    boolean hasMonitors = language == Language.CONCURRENT_PASCAL;
    return Arrays.stream(Verdict.values())
        .filter(
            verdict ->
                switch (verdict) {
                  case OK, FAILURE -> true;
                  case DEADLOCK -> !hasMonitors || has(Option.PROGRESS);
                  case RACE -> !hasMonitors && !has(Option.ALLOW_RACES);
                  case STARVATION -> has(Option.PROGRESS);
                  case OUTPUT -> expected.isPresent();
                })
        .toList();
  }

  List<String> flags() {
    return options.stream().sorted().map(option -> option.flag).toList();
  }

  @Override
  public String toString() {
    return flags() + expected.map(text -> " expecting '" + text + "'").orElse("");
  }

  boolean has(Option option) {
    return options.contains(option);
  }
}
