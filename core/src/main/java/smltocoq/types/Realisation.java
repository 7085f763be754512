package smltocoq.types;

import java.util.Collections;
import java.util.Map;

/** A map from type names to type functions (Definition 5.2), in a fixed order. */
public final class Realisation extends TypeMapper {
  private final Map<TyName, TypeFunction> images;

  /** The map is shared with the caller, who may fill it until the first use. */
  public Realisation(Map<TyName, TypeFunction> images) {
    this.images = images;
  }

  public Map<TyName, TypeFunction> images() {
    return Collections.unmodifiableMap(images);
  }

  @Override
  protected Type application(Type.App app) {
    TypeFunction image = images.get(app.name());
    return image == null ? app : image.apply(app.arguments());
  }
}
