/** The measures of the compiler and the register core, and their peers in Java. */
package edison.bench.core;
