/** Judges submissions against a folder of tests, and writes the reports. */
package edison.app.session.mark;
