/** Care for the user's own files on the host computer. */
package edison.vm.host;
