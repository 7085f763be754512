package smltocoq.translate.library;

import java.util.List;
import org.jspecify.annotations.Nullable;
import smltocoq.gallina.Operator;
import smltocoq.translate.ir.Ty;

/**
 * A Basis value as Coq has it, at one instance of its type.
 *
 * @param name a constant with SML's calling convention, which can be passed bare
 * @param infix the notation for the member applied to a pair
 * @param prefix the notation for the member applied to its one operand
 * @param inhabited the types of which it needs {@code Inhabited}
 * @param cheap whether it takes constant time and calls no function of the user's
 */
public record Member(
    String name,
    @Nullable Operator infix,
    @Nullable Operator prefix,
    List<Ty> inhabited,
    boolean cheap) {}
