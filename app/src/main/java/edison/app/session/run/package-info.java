/** Puts a program on either processor, with its scheduling and services, and drives it. */
package edison.app.session.run;
