/**
 * Code emission for any language. A front end gives the {@link edison.compiler.emit.CodeBuilder}
 * plain instructions and labels, and lays out frames with {@link edison.compiler.emit.FrameLayout};
 * short forms, stack needs, jumps and debug tables are worked out here.
 */
package edison.compiler.emit;
