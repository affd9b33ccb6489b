/**
 * A PDP-11/23 without memory management or floating point. It knows nothing of Edison. Addresses
 * and instruction words are written in octal here, as DEC wrote them.
 */
package edison.vm.pdp11;
