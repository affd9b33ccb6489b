/** How a run or a search ended, as data, and its wording as text and as JSON. */
package edison.app.session.report;
