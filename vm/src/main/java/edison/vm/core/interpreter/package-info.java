/** The dispatch loop, and the instructions that concern the running process alone. */
package edison.vm.core.interpreter;
