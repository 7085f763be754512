package smltocoq.session.run;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.pcollections.HashTreePMap;
import org.pcollections.PMap;
import smltocoq.project.common.Scope;
import smltocoq.source.Source;
import smltocoq.typed.Dec;
import smltocoq.types.Env;

/**
 * The members of projects that a session has run. One that is met again with the same text and
 * scope does not run again, so two projects share the types of a library.
 *
 * @param written what the members declare whose text is in the session's transcript
 */
public record LoadedMembers(PMap<String, Loaded> members, Env written) {
  static final LoadedMembers NONE = new LoadedMembers(HashTreePMap.empty(), Env.EMPTY);

  /** One run of a member. */
  record Loaded(Source source, Scope scope, Scope declared, List<Dec> decs) {}

  Optional<Loaded> find(String key, Source source, Scope scope) {
    return Optional.ofNullable(members.get(key))
        .filter(
            loaded ->
                loaded.source.dialect() == source.dialect()
                    && loaded.source.text().equals(source.text())
                    && loaded.scope.names().bindings().equals(scope.names().bindings())
                    && loaded.scope.fixities().equals(scope.fixities()));
  }

  /** Without the members that made any of the declarations, so that they run again. */
  public LoadedMembers without(List<TranslatedDeclaration> declarations) {
    Set<Dec> decs = Collections.newSetFromMap(new IdentityHashMap<>());
    declarations.forEach(declaration -> decs.add(declaration.dec().dec()));
    List<String> keys =
        members.entrySet().stream()
            .filter(member -> member.getValue().decs.stream().anyMatch(decs::contains))
            .map(Map.Entry::getKey)
            .toList();
    return new LoadedMembers(members.minusAll(keys), written);
  }

  LoadedMembers plus(String key, Loaded loaded) {
    return new LoadedMembers(members.plus(key, loaded), written);
  }
}
