package edison.installer;

import edison.compiler.Language;
import edison.compiler.registry.Languages;
import java.util.ArrayList;
import java.util.List;

/** A kind of text that the installers have the workbench open. */
record FileType(String ending, String mimeType, String description) {
  /** An Edison text may have this ending too, but so may any other text. */
  private static final String NOT_OURS = ".text";

  static List<FileType> all() {
    List<FileType> types = new ArrayList<>();
    for (Language language : Languages.all()) {
      for (String ending : language.endings()) {
        if (!ending.equals(NOT_OURS)) {
          types.add(
              new FileType(
                  ending,
                  "text/x-" + Languages.identifierOf(language),
                  language.name() + " program"));
        }
      }
    }
    return types;
  }
}
