/** The front end for Concurrent Pascal of 1975: text, tree, checked program, wide code. */
package edison.compiler.concurrentpascal;
