package edison.compiler.concurrentpascal.model;

import java.util.List;

/**
 * A program that has passed the checker.
 *
 * @param main the initial process
 * @param routines all the other bodies; each calls only those before it
 */
public record CheckedProgram(Body main, List<Body> routines) {}
