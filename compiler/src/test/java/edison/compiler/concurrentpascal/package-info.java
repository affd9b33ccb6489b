/** Tests of what Concurrent Pascal accepts, refuses and tells an editor. */
package edison.compiler.concurrentpascal;
