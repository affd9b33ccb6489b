package edison.app.session.mark;

import edison.compiler.Language;
import edison.compiler.registry.Languages;
import java.util.List;
import java.util.Optional;

/** Tells files by their endings, which count in any case and before the ".txt" of an editor. */
final class Endings {
  private static final String TEXT = ".txt";
  private static final List<String> DOCUMENTS = List.of(".doc", ".docx", ".odt", ".pdf", ".rtf");

  private Endings() {}

  /** The name without the ending; empty if it has another. */
  static Optional<String> stem(String name, String ending) {
    return without(without(name, TEXT).orElse(name), ending);
  }

  /**
   * The language whose programs have such names. A program that was saved as a document counts, so
   * that its author hears what is wrong with it.
   */
  static Optional<Language> language(String name) {
    String program =
        DOCUMENTS.stream().flatMap(kind -> without(name, kind).stream()).findAny().orElse(name);
    return Languages.all().stream()
        .filter(language -> language.target() != Language.Target.MACHINE_CODE)
        .filter(language -> language.endings().stream().anyMatch(e -> stem(program, e).isPresent()))
        .findFirst();
  }

  static boolean isZip(String name) {
    return without(name, ".zip").isPresent();
  }

  private static Optional<String> without(String name, String ending) {
    int start = name.length() - ending.length();
    return name.regionMatches(true, start, ending, 0, ending.length())
        ? Optional.of(name.substring(0, start))
        : Optional.empty();
  }
}
