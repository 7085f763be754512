/**
 * Runs and translates SML, on a thread with a deep stack, and carries events and failures to the
 * front end.
 */
package smltocoq.session.run;
