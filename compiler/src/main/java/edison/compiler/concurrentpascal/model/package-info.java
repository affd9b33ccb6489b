/** The parts of a checked program that are Concurrent Pascal's own. */
package edison.compiler.concurrentpascal.model;
