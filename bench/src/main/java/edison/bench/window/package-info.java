/** Measures of the workbench's window. They need a display. */
package edison.bench.window;
