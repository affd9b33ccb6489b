/** The Edison front end: text, tokens, tree, checked tree, object code. */
package edison.compiler.edison;
