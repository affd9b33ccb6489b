/** Reads, compiles and binds a program. */
package edison.app.session.program;
