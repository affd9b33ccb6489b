/** Tests of the project as a whole: its structure, its launcher and its manual. */
package edison.app.project;
