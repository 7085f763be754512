package smltocoq.induction.terms;

import java.util.List;

/**
 * A statement to prove, with what is known where it stands.
 *
 * @param opening the tactics that start its proof. After them Coq's goal is the conclusion, and the
 *     variables and premises are in the context under their names.
 * @param premiseNames the names of the goal's premises after the opening
 * @param text prints for the Coq state in which the statement stands
 */
public record Problem(
    Proposition goal,
    List<String> opening,
    List<String> premiseNames,
    Definitions definitions,
    List<Fact> facts,
    CoqText text) {}
