/** Edison's symbols and grammar: from a text to a tree, whatever mistakes the text has. */
package edison.compiler.edison.syntax;
