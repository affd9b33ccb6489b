/** Between the host's files and diskettes: what the command line and the workbench share. */
package edison.app.disk;
