package edison.vm.core.process;

import edison.vm.core.register.Instruction;

/**
 * Where a program that has been laid out in the store starts.
 *
 * @param limit the last word that its stack may use
 * @param argumentWords how many words lie below its frame
 */
public record ProgramEntry(Instruction first, int frame, int limit, int argumentWords) {}
