package smltocoq.translate.emit;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import smltocoq.translate.ir.Ty;
import smltocoq.translate.ir.TyVar;

/** How much of one type Coq has inferred so far. The type itself is known to us, so is not kept. */
final class InferredType {
  static final InferredType COMPLETE = new InferredType(List.of());

  /** Null while not even the outermost type constructor is known. */
  private final @Nullable List<InferredType> parts;

  private @Nullable InferredType link;

  private InferredType(@Nullable List<InferredType> parts) {
    this.parts = parts;
  }

  static InferredType none() {
    return new InferredType(null);
  }

  static InferredType of(List<InferredType> parts) {
    return parts.stream().allMatch(part -> part == COMPLETE) ? COMPLETE : new InferredType(parts);
  }

  /** What a use of something of this generic type tells: all but the variables. */
  static InferredType ofInstance(Ty generic) {
    return ofInstance(generic, new HashMap<>());
  }

  private static InferredType ofInstance(Ty generic, Map<TyVar, InferredType> variables) {
    Ty head = generic.head();
    return head instanceof Ty.Var v
        ? variables.computeIfAbsent(v.variable(), unknown -> none())
        : of(head.parts().stream().map(part -> ofInstance(part, variables)).toList());
  }

  /** What is known now, unaffected by what is learnt of this type later. */
  InferredType snapshot() {
    List<InferredType> known = root().parts;
    if (isComplete()) {
      return COMPLETE;
    }
    return known == null ? none() : of(known.stream().map(InferredType::snapshot).toList());
  }

  boolean isNone() {
    return root().parts == null;
  }

  boolean isComplete() {
    InferredType root = root();
    if (root != COMPLETE
        && root.parts != null
        && root.parts.stream().allMatch(InferredType::isComplete)) {
      root.link = COMPLETE;
    }
    return root() == COMPLETE;
  }

  /** One of the {@code count} parts, now that the outermost type constructor is known. */
  InferredType part(int index, int count) {
    if (isNone()) {
      unify(new InferredType(Stream.generate(InferredType::none).limit(count).toList()));
    }
    InferredType root = root();
    return root == COMPLETE ? COMPLETE : Objects.requireNonNull(root.parts).get(index);
  }

  void unify(InferredType other) {
    InferredType a = root();
    InferredType b = other.root();
    if (a == b) {
      return;
    }
    if (a == COMPLETE || (b.parts == null && a.parts != null)) {
      b.unify(a);
      return;
    }
    a.link = b;
    if (a.parts != null) {
      for (int i = 0; i < a.parts.size(); i++) {
        a.parts.get(i).unify(b.part(i, a.parts.size()));
      }
    }
  }

  private InferredType root() {
    InferredType root = this;
    while (root.link != null) {
      root = root.link;
    }
    if (root != this) {
      link = root;
    }
    return root;
  }
}
