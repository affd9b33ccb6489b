/** From a checked SuperPascal program to wide code and its debug tables. */
package edison.compiler.superpascal.generate;
