/** The texts that are open, where they are stored, and how they are kept from being lost. */
package edison.app.workbench.document;
