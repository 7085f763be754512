/**
 * Works out what is known at each recursive call, and what coq-lib's termination tactic is sure to
 * prove from it.
 */
package smltocoq.translate.recursion.analysis;
