/**
 * Rewrites the matches that Coq would reject or take long over, and works out which values patterns
 * cover.
 */
package smltocoq.translate.patterns;
