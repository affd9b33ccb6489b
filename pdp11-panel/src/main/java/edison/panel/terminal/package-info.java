/** The terminal and the printer's paper, on the screen. */
package edison.panel.terminal;
