/** SML/NJ's Compilation Manager: description files, and the order of their members. */
package smltocoq.project.cm;
