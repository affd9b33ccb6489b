/** What users stored with release 1.0.0, and the runs that it gave them, must stay as they were. */
package edison.app.released;
