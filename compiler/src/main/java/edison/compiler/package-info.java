/** What every language offers: a text goes in; diagnostics, code and an index of names come out. */
package edison.compiler;
