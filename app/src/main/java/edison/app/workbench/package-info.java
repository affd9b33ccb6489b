/** Opens the workbench, and catches the faults that nothing else does. */
package edison.app.workbench;
