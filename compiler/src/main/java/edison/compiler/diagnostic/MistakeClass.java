package edison.compiler.diagnostic;

import edison.compiler.source.Span;
import java.util.Locale;

/** A kind of mistake. A language that {@link Mistake} does not cover has an enum of its own. */
public interface MistakeClass {
  /** The name of the enum's constant. */
  String name();

  /** The words that messages use for it. */
  default String text() {
    return name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }

  default Diagnostic at(Span span, String particulars) {
    return Diagnostic.error(this, span, particulars);
  }
}
