/** The sample diskettes and example programs, as the build left them on the class path. */
package edison.disks;
