/**
 * The intermediate representation: closed, typed definitions with resolved names. It also has the
 * refusal that a pass throws, and its causes.
 */
package smltocoq.translate.ir;
