/** The debugger's views and commands: processes, variables, the timeline and the search. */
package edison.app.workbench.debugview;
