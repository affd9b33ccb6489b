/**
 * The checked tree that both Pascals share. Each sealed interface has one open branch, {@code Own},
 * for the nodes that only one of the languages has.
 */
package edison.compiler.pascal.model;
