/** A group of functions that call one another, and small helpers that every rung uses. */
package smltocoq.translate.recursion.group;
