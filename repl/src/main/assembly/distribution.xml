<?xml version="1.0" encoding="UTF-8"?>
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>distribution</id>

  <formats>
    <format>tar.gz</format>
    <!-- The same files unpacked, for bin/smltocoq. -->
    <format>dir</format>
  </formats>

  <dependencySets>
    <dependencySet>
      <outputDirectory>lib</outputDirectory>
      <outputFileNameMapping>${artifact.artifactId}.jar</outputFileNameMapping>
    </dependencySet>
  </dependencySets>

  <files>
    <file>
      <source>${project.build.directory}/THIRD-PARTY-NOTICES.txt</source>
    </file>
  </files>

  <fileSets>
    <fileSet>
      <directory>src/main/dist/bin</directory>
      <outputDirectory>bin</outputDirectory>
      <fileMode>0755</fileMode>
    </fileSet>
    <fileSet>
      <directory>src/main/dist/lib</directory>
      <outputDirectory>lib</outputDirectory>
    </fileSet>
    <fileSet>
      <directory>../coq-lib/src/main/resources/smltocoq/coq</directory>
      <outputDirectory>coq-lib</outputDirectory>
      <includes>
        <include>**/*.v</include>
        <include>_CoqProject</include>
      </includes>
    </fileSet>
    <fileSet>
      <directory>..</directory>
      <outputDirectory>.</outputDirectory>
      <includes>
        <include>README.md</include>
        <include>CONTRIBUTING.md</include>
        <include>LICENSE*</include>
        <include>docs/**</include>
        <include>notebooks/*.ipynb</include>
        <include>notebooks/marking/*.v</include>
      </includes>
    </fileSet>
  </fileSets>
</assembly>
