/** The containers that divide the window: resizable edges and tabs that build their views late. */
package edison.app.workbench.layout;
