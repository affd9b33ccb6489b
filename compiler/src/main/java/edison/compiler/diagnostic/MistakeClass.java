package edison.compiler.diagnostic;

/** A kind of mistake. A language that {@link Mistake} does not cover has an enum of its own. */
public interface MistakeClass {
  /** The words that messages use for it. */
  String text();
}
