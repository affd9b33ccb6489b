/** Tries every schedule of a steered machine. docs/concurrency.md explains the method. */
package edison.vm.explore;
