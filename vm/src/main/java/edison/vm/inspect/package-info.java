/** Reads the store through a program's debug tables: variables by name, in their own types. */
package edison.vm.inspect;
