package smltocoq.repl.startup;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.jar.JarFile;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;

/**
 * Copies the program's jars with their lambdas and records already linked. Java links each of these
 * as it first meets it, even from a class archive, and that would be a third of a cold start.
 *
 * <p>The resources get a jar of their own, since to open one Java reads the name of every entry.
 */
public final class QuickJars {
  private static final String CLASS = ".class";

  private QuickJars() {}

  /**
   * Takes a folder and then the jars. It writes {@code resources.jar} and {@code classes.jar}
   * there, and prints the name of each class.
   */
  public static void main(String[] arguments) throws IOException {
    Map<String, byte[]> resources = new LinkedHashMap<>();
    Map<String, byte[]> classes = new LinkedHashMap<>();
    for (String jar : List.of(arguments).subList(1, arguments.length)) {
      try (ZipFile zip = new ZipFile(jar)) {
        for (ZipEntry entry : Collections.list(zip.entries())) {
          byte[] bytes = zip.getInputStream(entry).readAllBytes();
          if (entry.getName().endsWith(CLASS)) {
            LinkedClass.of(bytes).forEach((name, linked) -> classes.put(name + CLASS, linked));
          } else if (!entry.isDirectory()) {
            boolean manifest = entry.getName().equals(JarFile.MANIFEST_NAME);
            (manifest ? classes : resources).put(entry.getName(), bytes);
          }
        }
      }
    }
    write(Path.of(arguments[0], "resources.jar"), resources);
    write(Path.of(arguments[0], "classes.jar"), classes);
    StringBuilder names = new StringBuilder();
    for (String file : classes.keySet()) {
      if (file.endsWith(CLASS)) {
        names.append(file, 0, file.length() - CLASS.length()).append('\n');
      }
    }
    System.out.print(names);
  }

  private static void write(Path jar, Map<String, byte[]> files) throws IOException {
    try (ZipOutputStream out =
        new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(jar)))) {
      for (Map.Entry<String, byte[]> file : files.entrySet()) {
        CRC32 checksum = new CRC32();
        checksum.update(file.getValue());
        ZipEntry entry = new ZipEntry(file.getKey());
        entry.setMethod(ZipEntry.STORED);
        entry.setSize(file.getValue().length);
        entry.setCrc(checksum.getValue());
        out.putNextEntry(entry);
        out.write(file.getValue());
      }
    }
  }
}
