/** Translates verified object code to register code, once, when a program is loaded. */
package edison.vm.core.loader;
