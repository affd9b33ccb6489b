/** The checked form of an Edison program: entities with their layout, and typed phrases. */
package edison.compiler.edison.model;
