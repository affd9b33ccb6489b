package edison.app.console;

import java.nio.file.Path;
import java.util.Optional;

/**
 * What the operator sets up before a boot, apart from the drives and the printer.
 *
 * @param keeps whether changes to a disk that is not Edison's go into its file
 * @param tape a program to start instead of a disk's
 * @param start where to start it, if not where it says
 * @param switches the word in the switch register
 */
public record BootOptions(
    boolean keeps,
    Optional<Path> cards,
    Optional<Path> tape,
    Optional<Integer> start,
    int switches) {}
