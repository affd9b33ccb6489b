package edison.app.reference;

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

  boolean has(Option option) {
    return options.contains(option);
  }
}
