/** The scope rules, type rules and access rules of Concurrent Pascal. */
package edison.compiler.concurrentpascal.check;
