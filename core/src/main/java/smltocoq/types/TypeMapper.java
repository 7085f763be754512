package smltocoq.types;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;

/** Rebuilds types bottom-up, keeping shared parts shared and unchanged parts as they are. */
public abstract class TypeMapper {
  private final IdentityHashMap<Type, Type> done = new IdentityHashMap<>(8);

  /** The image of a variable. */
  protected Type variable(Type.Var variable) {
    return variable;
  }

  /** The image of an application whose arguments are already mapped. */
  protected Type application(Type.App app) {
    return app;
  }

  /** The image of an abbreviation's use whose arguments and expansion are already mapped. */
  protected Type alias(Type.Alias alias) {
    return alias;
  }

  public Type apply(Type original) {
    Type type = original.resolved();
    if (type instanceof Type.Unknown) {
      return type;
    }
    if (type instanceof Type.Var variable) {
      return variable(variable);
    }
    Type image = done.get(type);
    if (image == null) {
      image = rebuild(type);
      done.put(type, image);
    }
    return image;
  }

  private Type rebuild(Type type) {
    List<Type> parts = Types.parts(type);
    List<Type> images = new ArrayList<>(parts.size());
    boolean changed = false;
    for (Type part : parts) {
      Type image = apply(part);
      changed |= !Types.identical(image, part.resolved());
      images.add(image);
    }
    if (type instanceof Type.App app) {
      return application(changed ? new Type.App(app.name(), List.copyOf(images)) : app);
    }
    if (type instanceof Type.Alias alias) {
      List<Type> arguments = alias.arguments().stream().map(this::apply).toList();
      boolean same = !changed && arguments.isEmpty();
      return alias(same ? alias : new Type.Alias(alias.abbreviation(), arguments, images.get(0)));
    }
    if (!changed) {
      return type;
    }
    return type instanceof Type.Rec rec
        ? new Type.Rec(rec.labels(), List.copyOf(images))
        : new Type.Arrow(images.get(0), images.get(1));
  }
}
