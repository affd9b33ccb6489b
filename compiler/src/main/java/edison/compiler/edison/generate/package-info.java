/** From a checked Edison program to the object code of 1982. */
package edison.compiler.edison.generate;
