/** A program's text beside the code that it was translated to. */
package edison.app.workbench.listing;
