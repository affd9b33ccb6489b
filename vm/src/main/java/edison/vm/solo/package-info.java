/** Reads the files of a disk of Solo, Brinch Hansen's operating system of 1975. */
package edison.vm.solo;
