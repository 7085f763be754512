package smltocoq.repl.startup;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntToLongFunction;
import java.util.function.Supplier;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import smltocoq.session.Session;

class QuickJarsTest {
  @Test
  void lambdasAndRecordsGiveWhatJavaGives() throws Exception {
    Linked loader = new Linked(Sample.class, "smltocoq/repl/startup");
    Object sample = loader.loadClass(Sample.class.getName()).getConstructor().newInstance();
    assertThat(sample).isNotInstanceOf(Sample.class);
    assertThat(((Supplier<?>) sample).get()).isEqualTo(new Sample().get());
    assertThat(loader.classes.keySet()).filteredOn(name -> name.contains("Sample$$")).hasSize(10);
  }

  /** To list a class's methods the JVM has to verify it. */
  @Test
  void everyClassOfTheCorePassesTheVerifier() throws Exception {
    Linked loader = new Linked(Session.class, "smltocoq");
    assertThat(loader.classes).hasSizeGreaterThan(1000);
    for (String name : loader.classes.keySet()) {
      assertThat(loader.loadClass(name.replace('/', '.')).getDeclaredMethods()).isNotNull();
    }
  }

  /** One of each kind of lambda, conversion and field. */
  public static final class Sample implements Supplier<List<Object>> {
    private interface Greeting {
      default Supplier<String> of(String name) {
        return () -> word() + name;
      }

      private String word() {
        return "hello ";
      }
    }

    private record Fields(int i, long l, double d, boolean b, char c, String s) {}

    @Override
    public List<Object> get() {
      long wide = Long.parseLong("1234567890123");
      double half = Double.parseDouble("0.5");
      List<Object> results = new ArrayList<>();
      Consumer<Object> dropping = results::add;
      Function<Integer, Integer> boxing = this::twice;
      BiFunction<String, Integer, Character> unbound = String::charAt;
      ToLongFunction<Double> capturing = x -> wide + (long) (x * half);
      Function<String, StringBuilder> constructing = StringBuilder::new;
      IntFunction<int[]> array = int[]::new;
      ToLongFunction<Long> unboxing = Long::longValue;
      IntToLongFunction widening = this::twice;
      dropping.accept(boxing.apply(4));
      dropping.accept(unbound.apply("abc", 1));
      dropping.accept(capturing.applyAsLong(8.0) + unboxing.applyAsLong(1L));
      dropping.accept(constructing.apply("x").toString() + array.apply(2).length);
      dropping.accept(widening.applyAsLong(5));
      dropping.accept(new Greeting() {}.of("you").get());
      Fields fields = new Fields(1, wide, Double.NaN, true, 'c', null);
      dropping.accept(fields.hashCode());
      dropping.accept(fields.equals(new Fields(1, wide, Double.NaN, true, 'c', null)));
      dropping.accept(fields.equals(new Fields(1, wide, half, true, 'c', null)));
      dropping.accept(fields.equals(new Fields(1, wide, Double.NaN, true, 'c', "")));
      dropping.accept(fields.equals(results.get(0)));
      ToLongFunction<Character> code = this::twice;
      dropping.accept(code.applyAsLong('a'));
      dropping.accept(constant().equals(constant()));
      return results;
    }

    private static Supplier<String> constant() {
      return () -> "same";
    }

    private int twice(int n) {
      return 2 * n;
    }
  }

  /** Loads the linked form of the classes in a folder, from where a class of it came. */
  private static final class Linked extends ClassLoader {
    final Map<String, byte[]> classes = new HashMap<>();

    Linked(Class<?> member, String folder) throws IOException, URISyntaxException {
      super(member.getClassLoader());
      Path home = Path.of(member.getProtectionDomain().getCodeSource().getLocation().toURI());
      try (FileSystem jar = Files.isDirectory(home) ? null : FileSystems.newFileSystem(home);
          Stream<Path> files =
              Files.walk(jar == null ? home.resolve(folder) : jar.getPath(folder))) {
        for (Path file : files.filter(each -> each.toString().endsWith(".class")).toList()) {
          classes.putAll(LinkedClass.of(Files.readAllBytes(file)));
        }
      }
    }

    @Override
    protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
      byte[] bytes = classes.get(name.replace('.', '/'));
      if (bytes == null) {
        return super.loadClass(name, resolve);
      }
      Class<?> known = findLoadedClass(name);
      return known != null ? known : defineClass(name, bytes, 0, bytes.length);
    }
  }
}
