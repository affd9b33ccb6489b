/** The window: it puts the views together and offers every command in its menus. */
package edison.app.workbench.window;
