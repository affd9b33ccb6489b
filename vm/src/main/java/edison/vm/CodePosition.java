package edison.vm;

/**
 * An instruction of a loaded program.
 *
 * @param program the name under which the program was loaded, without padding
 * @param offset the instruction's distance in bytes from the start of its object file, or -1 where
 *     the processor cannot tell
 * @param line its line operand, or else the nearest one before it
 */
public record CodePosition(String program, int offset, int line) {}
