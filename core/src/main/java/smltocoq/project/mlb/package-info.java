/** MLton's ML Basis files. */
package smltocoq.project.mlb;
