/** The front end of SuperPascal. */
package edison.compiler.superpascal;
