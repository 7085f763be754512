/**
 * What the translator knows of the store: which code needs it, which cells that code may reach, and
 * which store is the present one. {@code effects} writes the code that passes it on.
 */
package smltocoq.translate.store;
