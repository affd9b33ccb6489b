/** The front panel: where its parts lie, how they are drawn, and how hands work them. */
package edison.panel.front;
