/** Counts what the core dispatches on real programs, to choose superinstructions by. */
package edison.bench.counts;
