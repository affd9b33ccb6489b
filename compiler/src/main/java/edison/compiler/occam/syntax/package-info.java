/** Reads an occam text: characters become tokens, tokens indented lines, and lines a tree. */
package edison.compiler.occam.syntax;
