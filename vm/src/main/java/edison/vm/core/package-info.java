/** The register core, put together from the packages below. docs/internals/core.md explains it. */
package edison.vm.core;
