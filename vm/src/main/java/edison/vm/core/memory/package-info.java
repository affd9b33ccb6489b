/** The store, and what lies in it: frames, the heap and the loaded programs. */
package edison.vm.core.memory;
