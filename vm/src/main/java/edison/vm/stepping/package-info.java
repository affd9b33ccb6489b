/** Moves processes one at a time, and saves their state; seeds and schedules. */
package edison.vm.stepping;
