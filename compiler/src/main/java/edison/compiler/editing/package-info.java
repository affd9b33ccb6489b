/**
 * All that an editor asks of a text, in the same form for every language and in indexes of the
 * text. Begin at {@link edison.compiler.editing.Analysis}, from which {@link
 * edison.compiler.editing.Rename}, {@link edison.compiler.editing.Reindent} and {@link
 * edison.compiler.editing.QuickFix} make edits. What must answer between two keys, and so cannot
 * wait for the compiler, needs only the language's syntax: {@link edison.compiler.editing.Lexer},
 * {@link edison.compiler.editing.Indentation} and {@link edison.compiler.editing.CommentToggle}.
 */
package edison.compiler.editing;
