/**
 * A second opinion on the search, which shares no code with the product. A generator makes an
 * abstract program, a printer writes it in one of the four languages for the command line, and
 * {@code Reference} works out the right verdicts from the abstract program itself.
 */
package edison.app.reference;
