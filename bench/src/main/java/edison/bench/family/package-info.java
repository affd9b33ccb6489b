/** The measures of Edison's sibling languages, for which SuperPascal stands. */
package edison.bench.family;
