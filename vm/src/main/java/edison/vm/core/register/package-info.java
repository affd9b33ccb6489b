/** Register code: the contract between the loader and the interpreter. */
package edison.vm.core.register;
