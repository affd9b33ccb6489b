/** What a process is, and what the core and the stepper ask of a process model. */
package edison.vm.core.process;
