package edison.app.workbench.document;

import static org.assertj.core.api.Assertions.assertThat;

import edison.compiler.source.SourceText;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;

class LineEndsTest {
  @Property(seed = "1", tries = 500)
  void anUneditedTextComesBackAsItWas(
      @ForAll @Chars({'a', '\r', '\n'}) @StringLength(max = 12) String original) {
    assertThat(new LineEnds(original).restore(normalised(original))).isEqualTo(original);
  }

  @Property(seed = "2", tries = 2000)
  void anEditedTextReadsAsItWasTyped(
      @ForAll @Chars({'a', '\r', '\n'}) @StringLength(max = 8) String original,
      @ForAll @Chars({'a', '\n'}) @StringLength(max = 8) String typed) {
    assertThat(normalised(new LineEnds(original).restore(typed))).isEqualTo(typed);
  }

  private static String normalised(String text) {
    return SourceText.of("", text).text();
  }
}
