/** The set-up of SIMH, the simulator that stands in for a real PDP-11. */
package edison.app.simh;
