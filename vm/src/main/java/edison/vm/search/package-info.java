/** Tries every schedule of a program. docs/internals/search.md explains the method. */
package edison.vm.search;
