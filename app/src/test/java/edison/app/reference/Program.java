package edison.app.reference;

import java.util.List;

/**
 * An abstract program. Its variables, functions and monitors are those that its statements name.
 *
 * @param isCareless whether it breaks the language's discipline, so that SuperPascal needs [sic]
 */
record Program(Language language, boolean isCareless, List<Statement> body) {
  /** So short that some programs read its end, and beyond. */
  static final String INPUT = "b";

  /** Counting goes round at this number, so that states are few. */
  static final int VALUES = 3;

  String text() {
    return switch (language) {
      case EDISON -> new EdisonPrinter().print(this);
      case CONCURRENT_PASCAL -> new ConcurrentPascalPrinter().print(this);
      case OCCAM -> new OccamPrinter().print(this);
      case SUPERPASCAL -> new SuperPascalPrinter().print(this);
    };
  }
}
