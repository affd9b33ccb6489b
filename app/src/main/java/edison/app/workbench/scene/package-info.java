/** Drawings as data, and their ways to the screen, to PNG and to SVG. */
package edison.app.workbench.scene;
