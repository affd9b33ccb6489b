/** Seeds, the search of every schedule, schedule files and the debugger, without a window. */
package edison.app.concurrency;
