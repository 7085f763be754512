/**
 * The public API, which docs/library.md describes. {@link smltocoq.session.Session}, {@link
 * smltocoq.session.Batch} and {@link smltocoq.session.Checker} call the packages beneath this one,
 * which use only its other types.
 */
package smltocoq.session;
