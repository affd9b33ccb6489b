/** The manual under Help: the project's Markdown pages, read from the class path. */
package edison.app.workbench.manual;
