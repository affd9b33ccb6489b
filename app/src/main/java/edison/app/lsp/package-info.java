/**
 * The language server: {@code edison.compiler.editing} in the terms of the Language Server
 * Protocol. Only the command {@code lsp} loads it, or its library.
 */
package edison.app.lsp;
