/** Runs a steered machine in an order other than its own: a random one, or a recorded one. */
package edison.vm.schedule;
