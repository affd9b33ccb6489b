/** The object code of 1982: its instructions, its files, and how to check and list them. */
package edison.vm.code;
