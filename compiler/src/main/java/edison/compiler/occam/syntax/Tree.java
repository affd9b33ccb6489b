package edison.compiler.occam.syntax;

import edison.compiler.scan.Marks;

/** A parsed text, and the marks that stand above its processes. */
public record Tree(Statement program, Marks marks) {}
