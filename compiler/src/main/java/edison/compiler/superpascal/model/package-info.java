/** The parts of a checked program that are SuperPascal's own. */
package edison.compiler.superpascal.model;
