package edison.compiler.pascal.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Variables that lie one after another in a frame or a component. */
public final class Layout {
  private final String prefix;
  private final List<Variable> variables = new ArrayList<>();
  private long words;
  private int depth;

  /**
   * The prefix opens the description of a variable, and the reserved words come before them all.
   */
  public Layout(String prefix, int reservedWords) {
    this.prefix = prefix;
    words = reservedWords;
  }

  public Variable add(Identifier identifier, Type type, Variable.Use use) {
    Variable variable = new Variable(identifier, type, use, this, Type.saturated(words));
    variables.add(variable);
    words += variable.words();
    depth = Math.max(depth, type.depth());
    return variable;
  }

  public List<Variable> variables() {
    return Collections.unmodifiableList(variables);
  }

  /** More than an {@code int} can count in a faulty program. */
  public long words() {
    return words;
  }

  /** The greatest depth among the types of its variables. */
  public int depth() {
    return depth;
  }

  String prefix() {
    return prefix;
  }
}
