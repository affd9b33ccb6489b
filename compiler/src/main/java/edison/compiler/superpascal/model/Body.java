package edison.compiler.superpascal.model;

import edison.compiler.pascal.model.Action;
import edison.compiler.pascal.model.Frame;
import edison.compiler.source.Span;
import java.util.List;

/**
 * The code of the program, a routine or a process statement, which the machine takes for a
 * procedure.
 *
 * @param inner the routines declared in it
 */
public record Body(Frame frame, List<Body> inner, Action action, Span heading, Span end) {}
