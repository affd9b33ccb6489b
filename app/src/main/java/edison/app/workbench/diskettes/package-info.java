/** The diskette manager: what the user can do with the drives and their files, and its views. */
package edison.app.workbench.diskettes;
