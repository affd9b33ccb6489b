/** Program texts: how files hold them, and positions in them. */
package edison.compiler.source;
