/** Running a text, an object file or the system on the window's one machine. */
package edison.app.workbench.run;
