/** From a SuperPascal tree to a checked program: names, types, and disjoint processes. */
package edison.compiler.superpascal.check;
