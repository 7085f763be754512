/** What both kinds of project have: scopes, anchors, comments, and the session that they run in. */
package smltocoq.project.common;
