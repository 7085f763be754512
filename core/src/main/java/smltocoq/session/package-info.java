/**
 * Inputs in, structured results out: the API that the prompt, the kernel and other programs use.
 *
 * <p>{@link smltocoq.session.Session} is a live conversation in SML and Coq; {@link
 * smltocoq.session.Batch} and {@link smltocoq.session.Checker} work on whole programs. All three
 * report {@link smltocoq.session.Event}s, and print nothing.
 *
 * <pre>{@code
 * try (Session session = Session.open(Options.defaults())) {
 *   session.submit(Input.sml("fun double n = 2 * n"), event -> System.out.println(event.plain()));
 *   session.submit(Input.coq("Compute double 21."), event -> System.out.println(event.plain()));
 * }
 * }</pre>
 */
package smltocoq.session;
