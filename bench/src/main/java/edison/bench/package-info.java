/** The benchmark's command. docs/performance.md has its latest results. */
package edison.bench;
