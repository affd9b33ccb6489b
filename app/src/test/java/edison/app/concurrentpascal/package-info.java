/** Tests that run Concurrent Pascal programs. */
package edison.app.concurrentpascal;
