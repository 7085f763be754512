/**
 * Inputs in, structured results out: the API that the prompt, the kernel and other programs use.
 *
 * <p>{@link smltocoq.session.Session} is a live conversation in SML and Coq; {@link
 * smltocoq.session.Batch} and {@link smltocoq.session.Checker} work on whole programs. All three
 * report {@link smltocoq.session.Event}s, and print nothing. The page docs/library.md has an
 * example.
 *
 * <p>Inside, a {@code Conversation} takes each {@code Request} from one immutable {@code State} to
 * the next.
 *
 * <ul>
 *   <li>SML goes through {@code SmlInputs}: the {@code Interpreter} runs it, each {@code
 *       Declaration} is translated, the {@code Verifier} has Coq accept it, and {@code
 *       ContractTrials} settles its contracts. {@code ProgramCheck} uses the same four.
 *   <li>Coq's side is a {@code Document} of {@code DocumentEntry}s (generated Gallina, a {@code
 *       Claim} left to prove, or the user's {@code Passage}s) and a {@code Draft} of work still
 *       open. {@code CoqInputs} decides where an input goes, {@code Passages} runs it, and {@code
 *       Replay} rebuilds a document that was edited in the middle.
 * </ul>
 */
package smltocoq.session;
