/** The register core: its store, interpreter and scheduler. docs/core.md explains the design. */
package edison.vm.core;
