package edison.compiler.superpascal.model;

import edison.compiler.pascal.model.Variable;
import java.util.Set;

/**
 * A program that has passed the checker.
 *
 * @param readFirst the variables that may be used before they have been assigned
 */
public record CheckedProgram(Body main, Set<Variable> readFirst) {}
