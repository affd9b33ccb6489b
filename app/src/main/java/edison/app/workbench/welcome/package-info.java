/** The page that greets a new user. */
package edison.app.workbench.welcome;
