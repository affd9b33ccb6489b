/** The standard prefix: its services, and how a program that names only a few of them gets them. */
package edison.disks.prefix;
