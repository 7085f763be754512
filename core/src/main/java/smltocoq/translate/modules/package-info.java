/** Translates structures, signatures and functors, and hands their core declarations on. */
package smltocoq.translate.modules;
