package edison.compiler.registry;

import edison.compiler.Compilation;
import edison.compiler.Language;
import edison.compiler.alva.Alva;
import edison.compiler.source.SourceText;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Picks a language by a file's ending. */
public final class Languages {
  /** The language of every text whose ending no other language claims. */
  public static final Language EDISON = new AdvisedLanguage(FrontEnd.EDISON);

  private static final List<Language> ALL =
      List.of(
          EDISON,
          new AdvisedLanguage(FrontEnd.CONCURRENT_PASCAL),
          new AdvisedLanguage(FrontEnd.SUPERPASCAL),
          new AdvisedLanguage(FrontEnd.OCCAM),
          new Alva());

  private Languages() {}

  public static List<Language> all() {
    return ALL;
  }

  /** What a command line or an editor calls the languages, such as {@code concurrent-pascal}. */
  public static List<String> identifiers() {
    List<String> identifiers = new ArrayList<>();
    for (Language language : ALL) {
      identifiers.add(identifierOf(language));
    }
    return identifiers;
  }

  public static String identifierOf(Language language) {
    return language.name().toLowerCase(Locale.ROOT).replace(' ', '-');
  }

  /** The language with an identifier, in any letter case. */
  public static Optional<Language> named(String identifier) {
    String lowered = identifier.toLowerCase(Locale.ROOT);
    for (Language language : ALL) {
      if (identifierOf(language).equals(lowered)) {
        return Optional.of(language);
      }
    }
    return Optional.empty();
  }

  /** The language of a file, in whatever letter case its ending is written. */
  public static Language forFile(String name) {
    String lowered = name.toLowerCase(Locale.ROOT);
    for (Language language : ALL) {
      for (String ending : language.endings()) {
        if (lowered.endsWith(ending)) {
          return language;
        }
      }
    }
    return EDISON;
  }

  /** Compiles a text in the language that its name stands for. */
  public static Compilation compile(SourceText source) {
    return forFile(source.name()).compile(source);
  }
}
