/** Reads the project files of SML/NJ and MLton, and has their members run in order and in scope. */
package smltocoq.project;
