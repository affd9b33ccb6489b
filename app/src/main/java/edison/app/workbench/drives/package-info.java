/**
 * The workbench's two drives, which the window and the running machine share without undoing each
 * other's changes. No Swing.
 */
package edison.app.workbench.drives;
