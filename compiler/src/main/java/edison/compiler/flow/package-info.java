/** The warnings that follow from the order of reads and assignments, in every language. */
package edison.compiler.flow;
