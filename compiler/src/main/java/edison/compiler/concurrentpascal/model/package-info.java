/** A checked Concurrent Pascal program: its types, what its names stand for, and what it does. */
package edison.compiler.concurrentpascal.model;
