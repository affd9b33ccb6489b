package edison.vm.code;

/**
 * A line of a listing.
 *
 * @param offset the object instruction that it shows or was translated from
 */
public record ListedLine(int offset, String text) {}
