/** A program under the debugger: the orders that it takes, and snapshots of it. */
package edison.app.session.debug;
