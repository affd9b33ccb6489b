/**
 * Code emission for any language. A front end gives the {@link edison.compiler.emit.Emitter} plain
 * instructions and labels; short forms, stack needs, jumps and debug tables are worked out here.
 */
package edison.compiler.emit;
