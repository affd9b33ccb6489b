/** Where the program keeps what belongs to its user. */
package edison.app.home;
