package edison.app.system;

import java.util.Locale;

enum Processor {
  CORE,
  PDP11;

  String option() {
    return "--engine=" + name().toLowerCase(Locale.ROOT);
  }
}
