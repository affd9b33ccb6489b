/** The subcommands of {@code edison disk}, one class for each. */
package edison.app.cli.disk;
