/** Both processors beside SIMH. */
package edison.bench.simh;
