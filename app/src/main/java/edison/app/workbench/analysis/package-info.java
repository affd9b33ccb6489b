/** What is known of a text as it is typed: its words, its blocks and the compiler's findings. */
package edison.app.workbench.analysis;
