/** Cuts an input into requests and answers each. Start at {@code Conversation}. */
package smltocoq.session.commands;
