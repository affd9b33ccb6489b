/** A debugger without a window: steps both ways, processes, variables and a timeline. */
package edison.vm.debug;
