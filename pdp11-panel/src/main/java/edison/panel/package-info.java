/** The whole console and the speed control, ready to be put into a window. */
package edison.panel;
