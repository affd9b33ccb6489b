package edison.compiler.emit;

/** An entry in the list of code that has no offsets yet. */
sealed interface Item permits Label, Instruction, Extension {}
