<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>smltocoq</groupId>
    <artifactId>smltocoq-parent</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>smltocoq-repl</artifactId>

  <dependencies>
    <dependency>
      <groupId>smltocoq</groupId>
      <artifactId>smltocoq-core</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>smltocoq</groupId>
      <artifactId>smltocoq-kernel</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.jline</groupId>
      <artifactId>jline</artifactId>
      <version>3.30.6</version>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
      <version>4.7.7</version>
    </dependency>
  </dependencies>
</project>
