/** What Edison's sibling languages share: the machine, the search and the debugger. */
package edison.app.family;
