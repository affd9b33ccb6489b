package edison.vm.core.loader;

/**
 * Where a program lies in the store.
 *
 * @param codeAddress the address of its length word
 * @param frameAddress the address of the frame in which its outermost procedure runs
 */
public record Placement(int codeAddress, int frameAddress) {}
