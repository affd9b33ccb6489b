/** Translates a checked occam program to wide code and its debug tables. */
package edison.compiler.occam.generate;
