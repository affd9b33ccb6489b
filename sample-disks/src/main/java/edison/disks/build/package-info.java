/** The build step that makes the sample diskettes. sample-disks/README.md gives its conventions. */
package edison.disks.build;
