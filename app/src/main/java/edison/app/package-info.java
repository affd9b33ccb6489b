/** The entry point of the product. */
package edison.app;
