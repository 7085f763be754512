/** Makes pictures of values. */
package smltocoq.session.draw;
