/** The search of every schedule beside SPIN, on twin models. */
package edison.bench.explore;
