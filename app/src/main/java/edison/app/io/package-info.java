/** What every command shares: its streams, its exit statuses and its way of refusing. */
package edison.app.io;
