/** The benchmark's command. docs/internals/performance.md has its latest results. */
package edison.bench;
