/** Names in any language: the table of scopes, the index that it leaves, and the nearest name. */
package edison.compiler.scope;
