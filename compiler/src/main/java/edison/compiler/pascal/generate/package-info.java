/**
 * The code of what both Pascals have. Each language fills in the hooks where its code differs;
 * seeds and saved schedules depend on those differences.
 */
package edison.compiler.pascal.generate;
