/** The host's terminal, or its pipes, as the console of a running system. */
package edison.app.console;
