/** Register code: the contract between the loader, which writes it, and the core, which runs it. */
package edison.vm.register;
