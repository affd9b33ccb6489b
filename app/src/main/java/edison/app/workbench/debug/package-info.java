/** Debugging and exploring a text: what is going on and what can be asked for, without any view. */
package edison.app.workbench.debug;
