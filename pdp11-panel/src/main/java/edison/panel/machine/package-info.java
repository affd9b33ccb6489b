/**
 * The machine's own thread, with the console switches, terminal and printer that it serves. Orders
 * go in through queues and immutable snapshots come out; nothing here knows Swing.
 */
package edison.panel.machine;
