/** SIMH, the simulator that stands in for a real PDP-11: its set-up, and a way to drive it. */
package edison.app.simh;
