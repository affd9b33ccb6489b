/** The examples and a folder of the host, as a tree. */
package edison.app.workbench.files;
