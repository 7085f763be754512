/** One Coq {@code Record} for each set of labels, with its instances. */
package smltocoq.translate.records;
