/** What every command shares: its streams, and the names and files that it is given. */
package edison.app.io;
