/** The screen of a VT52 terminal, as a model that any display can draw. */
package edison.vm.vt52;
