/** The machine in figures: its state, drive lights, registers, next instructions and store. */
package edison.panel.inspect;
