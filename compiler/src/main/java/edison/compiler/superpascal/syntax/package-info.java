/** From a SuperPascal text to its tree. A text with mistakes still gives one. */
package edison.compiler.superpascal.syntax;
