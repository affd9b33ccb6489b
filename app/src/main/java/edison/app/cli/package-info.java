/** The commands of {@code edison}, one class for each. */
package edison.app.cli;
