/** What a debugger, a search or a random schedule needs of a machine: one move at a time. */
package edison.vm.steering;
