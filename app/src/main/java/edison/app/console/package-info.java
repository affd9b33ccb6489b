/** Runs a program or a whole system on the host's terminal, or on its pipes. */
package edison.app.console;
