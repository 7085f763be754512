/** Finds a measure that falls at every call, or checks a stated one, and writes it in Gallina. */
package smltocoq.translate.recursion.measure;
