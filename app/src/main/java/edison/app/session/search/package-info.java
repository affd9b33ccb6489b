/** Searches the schedules of a program, and keeps those that go wrong. */
package edison.app.session.search;
