/** SuperPascal as a user meets it: texts go in, and output and messages come out. */
package edison.app.superpascal;
