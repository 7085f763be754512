/**
 * Takes closed definitions through the passes. {@code Passes} lists them in order, and {@link
 * smltocoq.translate.define.Pipeline} runs them.
 */
package smltocoq.translate.define;
