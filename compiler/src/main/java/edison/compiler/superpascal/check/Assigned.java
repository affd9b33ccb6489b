package edison.compiler.superpascal.check;

import edison.compiler.pascal.model.Variable;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** The variables that are certain to have been assigned at the checker's place in the text. */
final class Assigned {
  private final Set<Variable> variables = new HashSet<>();
  private final List<Variable> inOrder = new ArrayList<>();
  private final Set<Variable> readFirst = new HashSet<>();

  void add(Variable variable) {
    if (variables.add(variable)) {
      inOrder.add(variable);
    }
  }

  void use(Variable variable) {
    if (!variables.contains(variable)) {
      readFirst.add(variable);
    }
  }

  /** The variables that have been used where they may not have been assigned. */
  Set<Variable> readFirst() {
    return readFirst;
  }

  /** Marks the start of statements that may not be carried out. */
  int mark() {
    return inOrder.size();
  }

  /** Forgets what has been assigned since a mark, and gives it. */
  Set<Variable> forgetSince(int mark) {
    List<Variable> recent = inOrder.subList(mark, inOrder.size());
    Set<Variable> forgotten = new LinkedHashSet<>(recent);
    forgotten.forEach(variables::remove);
    recent.clear();
    return forgotten;
  }
}
