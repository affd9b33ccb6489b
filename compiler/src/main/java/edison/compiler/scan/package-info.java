/** The scanner and the token cursor that every language builds on. */
package edison.compiler.scan;
