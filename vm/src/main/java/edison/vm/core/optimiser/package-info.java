/** Finishes the register code that the loader has translated, and improves that of a plain run. */
package edison.vm.core.optimiser;
