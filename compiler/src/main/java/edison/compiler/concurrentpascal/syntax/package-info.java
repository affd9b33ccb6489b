/** The symbols and the grammar of Concurrent Pascal: a text goes in, and a tree comes out. */
package edison.compiler.concurrentpascal.syntax;
