/**
 * Between the host's files and diskettes: images in drives, their copies, and files on their way in
 * and out.
 */
package edison.app.session.drives;
