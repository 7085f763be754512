/** Source texts, places in them, and the diagnostics that point at those places. */
package smltocoq.source;
