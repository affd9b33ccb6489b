/** The part of the grammar that both Pascals share. */
package edison.compiler.pascal.syntax;
