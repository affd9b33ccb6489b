/** Tests of the compiler and the assembler that are written in Edison and run on the system. */
package edison.app.selfhost;
