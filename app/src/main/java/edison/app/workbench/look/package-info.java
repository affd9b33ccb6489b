/** What every view of the workbench shares: themes, icons, actions and dialogs. */
package edison.app.workbench.look;
