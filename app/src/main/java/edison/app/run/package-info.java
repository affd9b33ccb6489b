/** Runs a program on either processor, and says in the terms of its text how the run ended. */
package edison.app.run;
