package edison.compiler.emit;

/** An entry in the list of code that has no offsets yet. A class, since casts to it are quicker. */
abstract sealed class Item permits Label, Instruction, Extension {}
