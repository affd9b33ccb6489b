/** Turns a checked Concurrent Pascal program into wide code and debug tables. */
package edison.compiler.concurrentpascal.generate;
