/** The front end of occam, as INMOS defined it in 1983. */
package edison.compiler.occam;
