/** Edison's rules of scope and type: from a tree to a checked program, or to its mistakes. */
package edison.compiler.edison.check;
