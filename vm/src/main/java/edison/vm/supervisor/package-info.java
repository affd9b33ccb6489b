/**
 * Runs one program on the PDP-11 under the Alva kernel, and reads the kernel's state as a debugger
 * would, to tell how the program ended.
 */
package edison.vm.supervisor;
