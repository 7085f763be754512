/**
 * Decides where Coq might compute too much while it checks a definition. {@link
 * smltocoq.translate.cost.CostModel} is the only way in, and gives the order of the questions.
 */
package smltocoq.translate.cost;
