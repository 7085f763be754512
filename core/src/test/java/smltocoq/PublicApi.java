package smltocoq;

import static java.util.stream.Collectors.joining;

import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;
import smltocoq.coq.Goal;
import smltocoq.source.Diagnostic;
import smltocoq.source.Dialect;
import smltocoq.source.FileErrors;
import smltocoq.source.Printable;
import smltocoq.source.Source;
import smltocoq.source.Span;
import smltocoq.translate.state.Finding;

/** The types that docs/library.md promises, and their public signatures. */
final class PublicApi {
  private static final String PACKAGE = "smltocoq.session";
  private static final List<Class<?>> ELSEWHERE =
      List.of(
          Source.class,
          Span.class,
          Dialect.class,
          Diagnostic.class,
          Printable.class,
          FileErrors.class,
          Goal.class,
          Finding.Rung.Kind.class);
  private static final Set<String> ON_EVERY_TYPE = Set.of("equals", "hashCode", "toString");

  private PublicApi() {}

  static List<Class<?>> types() {
    List<Class<?>> types = new ArrayList<>(ELSEWHERE);
    new ClassFileImporter()
        .withImportOption(new ImportOption.DoNotIncludeTests()).importPackages(PACKAGE).stream()
            .filter(type -> type.getPackageName().equals(PACKAGE) && type.isTopLevelClass())
            .map(type -> type.reflect())
            .filter(type -> Modifier.isPublic(type.getModifiers()))
            .forEach(types::add);
    for (int i = 0; i < types.size(); i++) {
      Stream.of(types.get(i).getDeclaredClasses())
          .filter(nested -> Modifier.isPublic(nested.getModifiers()))
          .forEach(types::add);
    }
    return types;
  }

  /** One line for each type and each public member, which starts with the type's name. */
  static SortedSet<String> signatures() {
    SortedSet<String> lines = new TreeSet<>();
    for (Class<?> type : types()) {
      List<String> own = new ArrayList<>(List.of(heading(type)));
      Stream.<Member[]>of(
              type.getDeclaredConstructors(), type.getDeclaredMethods(), type.getDeclaredFields())
          .flatMap(Stream::of)
          .filter(member -> Modifier.isPublic(member.getModifiers()) && !member.isSynthetic())
          .filter(member -> !ON_EVERY_TYPE.contains(member.getName()))
          .forEach(member -> own.add(signature(member)));
      own.forEach(
          line ->
              lines.add((type.getName() + ": " + line).replaceAll("\\bjava(\\.[a-z]+)+\\.", "")));
    }
    return lines;
  }

  private static String heading(Class<?> type) {
    String kind =
        type.isEnum()
            ? "enum"
            : type.isRecord() ? "record" : type.isInterface() ? "interface" : "class";
    return kind
        + Stream.of(type.getGenericInterfaces())
            .map(Type::getTypeName)
            .map(name -> " implements " + name)
            .collect(joining());
  }

  private static String signature(Member member) {
    String whole =
        member instanceof Field field
            ? field.toGenericString()
            : ((Executable) member).toGenericString();
    String owner = member.getDeclaringClass().getName();
    return whole.replaceFirst("^public ", "").replace(owner + ".", "").replace(owner + "(", "new(");
  }
}
