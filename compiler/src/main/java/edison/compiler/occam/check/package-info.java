/** Finds what the names of an occam program stand for, and enforces the rules of their use. */
package edison.compiler.occam.check;
