/** Runs occam programs through the command line. */
package edison.app.occam;
