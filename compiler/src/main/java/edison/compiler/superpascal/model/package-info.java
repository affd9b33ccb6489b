/** A checked SuperPascal program: what its names stand for, and what its statements do. */
package edison.compiler.superpascal.model;
