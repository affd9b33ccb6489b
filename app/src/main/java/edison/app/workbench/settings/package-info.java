/** What the workbench remembers between runs, and the thread that writes it down. */
package edison.app.workbench.settings;
