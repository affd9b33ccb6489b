/** What the views share: their way to the event thread, and their colours and fonts. */
package edison.panel.swing;
