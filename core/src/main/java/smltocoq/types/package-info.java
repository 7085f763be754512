/** The Definition's semantic objects: types, schemes, signatures and static environments. */
package smltocoq.types;
