/**
 * The small structures of the Basis: {@code General}, {@code Bool}, {@code Option} and {@code
 * PolyML}.
 */
package smltocoq.basis.general;
