package edison.compiler.edison.model;

/** What a call passes: a value, a variable or a procedure. */
public sealed interface Argument permits Value, Place, Argument.Passed {
  /** A procedure as an argument. */
  record Passed(Procedure procedure) implements Argument {}
}
