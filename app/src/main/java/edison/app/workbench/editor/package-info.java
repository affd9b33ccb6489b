/** The editor for every language of the registry, and the views of what the compiler found. */
package edison.app.workbench.editor;
