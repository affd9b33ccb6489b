package edison.app.cli;

import edison.app.session.report.Refusal;
import edison.compiler.Language;
import edison.compiler.registry.Languages;
import java.util.Iterator;
import java.util.Optional;
import picocli.CommandLine.Option;

/** {@code --language}, for a text whose name does not tell. */
final class LanguageOption {
  @Option(
      names = "--language",
      paramLabel = "NAME",
      completionCandidates = Names.class,
      description = "Takes the place of the ending: ${COMPLETION-CANDIDATES}.")
  private Optional<String> name = Optional.empty();

  /** Gives picocli the names, for the help and the shells. */
  static final class Names implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return Languages.identifiers().iterator();
    }
  }

  Optional<Language> chosen() {
    if (name.isEmpty()) {
      return Optional.empty();
    }
    Optional<Language> language = Languages.named(name.get());
    if (language.isEmpty()) {
      throw Refusal.unusable(
          "there is no language '"
              + name.get()
              + "'; --language takes "
              + String.join(", ", Languages.identifiers()));
    }
    return language;
  }
}
