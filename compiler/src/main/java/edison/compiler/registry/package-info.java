/** The one list of the languages. */
package edison.compiler.registry;
