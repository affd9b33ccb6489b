/**
 * The assembler for Alva, the PDP-11 language of the kernel. It reads a text once, and fills in the
 * words that depend on later names at the end.
 */
package edison.compiler.alva;
