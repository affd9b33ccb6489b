/** The build step that makes installers of the runnable jar, with jlink and jpackage. */
package edison.installer;
