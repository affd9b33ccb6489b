/** Marking a class, beside a loop that searches each test with a command of its own. */
package edison.bench.mark;
