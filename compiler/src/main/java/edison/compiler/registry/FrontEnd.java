package edison.compiler.registry;

import edison.compiler.Language;
import edison.compiler.concurrentpascal.ConcurrentPascal;
import edison.compiler.edison.Edison;
import edison.compiler.occam.Occam;
import edison.compiler.superpascal.SuperPascal;

/** The four programming languages, without the advice that they share. */
enum FrontEnd {
  EDISON(new Edison()),
  CONCURRENT_PASCAL(new ConcurrentPascal()),
  SUPERPASCAL(new SuperPascal()),
  OCCAM(new Occam());

  @SuppressWarnings("ImmutableEnumChecker") // A language keeps no state.
  private final Language language;

  FrontEnd(Language language) {
    this.language = language;
  }

  Language language() {
    return language;
  }
}
