package edison.compiler.editing;

import static org.assertj.core.api.Assertions.assertThat;

import edison.compiler.registry.Languages;
import edison.compiler.source.SourceText;
import edison.compiler.source.TextEdit;

/** Texts before and after a change. */
final class Texts {
  private Texts() {}

  static Analysis analyse(String name, String text) {
    return new Analysis(Languages.forFile(name), SourceText.of(name, text));
  }

  static String after(Change change, Analysis analysis) {
    assertThat(change).isInstanceOf(Change.Edits.class);
    return TextEdit.apply(((Change.Edits) change).edits(), analysis.source().text());
  }

  static String reason(Change change) {
    assertThat(change).isInstanceOf(Change.Refused.class);
    return ((Change.Refused) change).reason();
  }
}
