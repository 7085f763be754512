/** Rewrites a group into equivalent forms in which Coq can see more of its recursion. */
package smltocoq.translate.recursion.rewrite;
