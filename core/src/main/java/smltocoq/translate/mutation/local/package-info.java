/**
 * Removes the refs and arrays that stay inside a definition: each becomes a variable that is bound
 * again at each write. Start at {@link smltocoq.translate.mutation.local.LocalState}.
 */
package smltocoq.translate.mutation.local;
