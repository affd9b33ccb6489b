/** The processes of 1982: concurrent statements, guards that sleep, and devices. */
package edison.vm.core.process.cobegin;
