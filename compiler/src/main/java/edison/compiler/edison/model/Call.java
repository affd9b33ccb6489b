package edison.compiler.edison.model;

import edison.compiler.source.Span;
import java.util.List;

/**
 * A call of a procedure or function.
 *
 * @param callee a {@link Procedure} or a {@link StandardProcedure}
 * @param heading the one that was in force at the call
 */
public record Call(Entity callee, Heading heading, List<Argument> arguments, Span span)
    implements Action {}
