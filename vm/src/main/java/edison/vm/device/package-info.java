/** The devices that both processors share, and the host's side of each. */
package edison.vm.device;
