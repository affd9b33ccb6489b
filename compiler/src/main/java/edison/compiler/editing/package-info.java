/**
 * What an editor needs to know of a language and of a text, in the same form for every language.
 */
package edison.compiler.editing;
