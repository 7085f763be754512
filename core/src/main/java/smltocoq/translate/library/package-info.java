/**
 * What coq-lib has: one entry for each Basis member and type, and the names that the header takes.
 */
package smltocoq.translate.library;
