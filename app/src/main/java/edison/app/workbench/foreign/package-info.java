/** Disks and tapes that are not Edison's, on the window's PDP-11. */
package edison.app.workbench.foreign;
