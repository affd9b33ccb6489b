package edison.compiler.edison.model;

import edison.vm.symbols.Parameter;

/** A parameter in a heading: a variable or a procedure. */
public sealed interface Formal permits Variable, Procedure {
  /** Its name, kind and shape. */
  Parameter parameter();

  /** The number of words that its argument takes. */
  int argumentWords();

  /** The parameter as a heading declares it. */
  String declaration();

  Location location();
}
