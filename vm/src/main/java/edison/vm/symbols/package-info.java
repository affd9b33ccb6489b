/**
 * Debug tables: what a front end knows about its code, in a form that is the same for every
 * language. Offsets and displacements count two bytes to a word, as the object code does.
 */
package edison.vm.symbols;
