package edison.compiler.superpascal.model;

import edison.vm.code.Body;
import edison.vm.symbols.Variable.Role;
import java.util.ArrayList;
import java.util.List;

/** The store of one call. A process statement is a procedure to the machine, so it has one too. */
public final class Frame {
  private final String name;
  private final int level;
  private final List<Variable> variables = new ArrayList<>();
  private long localWords;
  private long parameterWords;

  /** The level is the number of frames around it. */
  public Frame(String name, int level) {
    this.name = name;
    this.level = level;
  }

  public String name() {
    return name;
  }

  public int level() {
    return level;
  }

  /** Its result, parameters and variables, in the order of the store. */
  public List<Variable> variables() {
    return variables;
  }

  public int localWords() {
    return (int) localWords;
  }

  public int parameterWords() {
    return (int) parameterWords;
  }

  /** All its words; more than an {@code int} can count in a faulty program. */
  public long words() {
    return localWords + parameterWords;
  }

  /** Gives a variable its place. Parameters come in their order. */
  int add(Variable variable) {
    variables.add(variable);
    int words = variable.words();
    if (variable.role() == Role.RESULT) {
      return -words;
    }
    long position = variable.isLocal() ? localWords : parameterWords;
    localWords += variable.isLocal() ? words : 0;
    parameterWords += variable.isLocal() ? 0 : words;
    return (int) position;
  }

  /** The distance in words from the frame's address, once all parameters are known. */
  int displacement(Variable variable, int position) {
    return position + (variable.isLocal() ? Body.LINK_WORDS : -parameterWords());
  }
}
