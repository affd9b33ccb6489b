/** Times commands side by side, and prints ratios with their spread. */
package edison.bench.measure;
