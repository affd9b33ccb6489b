/** What the parsers that go on after a mistake have in common. */
package edison.compiler.parsing;
