/** Messages about a text: what they hold, how they are gathered and how they are shown. */
package edison.compiler.diagnostic;
