/** Tests of the Edison texts on the sample diskettes, run as a user runs them. */
package edison.disks.system;
