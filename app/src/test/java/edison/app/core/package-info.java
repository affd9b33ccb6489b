/** Tests of the loader and the register core, on programs that the compiler makes for them. */
package edison.app.core;
