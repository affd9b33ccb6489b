/** The processes of Edison's siblings: tasks, channels, monitors and the clock. */
package edison.vm.core.process.tasks;
