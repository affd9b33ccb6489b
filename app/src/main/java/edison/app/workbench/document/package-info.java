/**
 * The texts that are open: where they are stored, how they are kept from being lost, and the thread
 * that compiles them.
 */
package edison.app.workbench.document;
