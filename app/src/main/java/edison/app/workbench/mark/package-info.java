/** Checks the open text against a folder of tests, as a teacher's {@code edison mark} would. */
package edison.app.workbench.mark;
