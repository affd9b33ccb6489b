/** The bus, the devices on it, and the host's side of each. */
package edison.vm.device;
