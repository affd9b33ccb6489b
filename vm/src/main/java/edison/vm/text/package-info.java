/** Numbers and lines as Pascal writes and reads them. */
package edison.vm.text;
