/**
 * The 1982 diskette format: {@link edison.vm.diskette.Diskette} is a diskette in memory, and {@link
 * edison.vm.diskette.ImageFile} keeps one in a host file. docs/guide/diskettes.md describes the
 * format.
 */
package edison.vm.diskette;
