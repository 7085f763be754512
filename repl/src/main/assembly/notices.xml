<?xml version="1.0" encoding="UTF-8"?>
<!-- Writes the archive's notices: the list of bundled libraries, then the text of each licence. -->
<project name="notices" default="notices">
  <property name="notices" location="${project.build.directory}/THIRD-PARTY-NOTICES.txt"/>

  <macrodef name="licence">
    <attribute name="title"/>
    <attribute name="text"/>
    <sequential>
      <concat destfile="${notices}" append="true" encoding="UTF-8">
        <header filtering="false">&#10;&#10;===== @{title} =====&#10;&#10;</header>
        <javaresource name="META-INF/licenses/@{text}" classpathref="maven.plugin.classpath"/>
        <filterchain>
          <replaceregex pattern="\$\{copyright.years.*" replace="the holders named above"/>
          <replaceregex pattern="\$\{organizationName\}" replace="copyright holder"/>
        </filterchain>
      </concat>
    </sequential>
  </macrodef>

  <target name="notices">
    <copy file="src/main/assembly/libraries.txt" tofile="${notices}" overwrite="true"/>
    <licence title="MIT" text="mit/license.txt.ftl"/>
    <licence title="BSD-2-Clause" text="bsd_2/license.txt.ftl"/>
    <licence title="BSD-3-Clause" text="bsd_3/license.txt.ftl"/>
    <licence title="Apache-2.0" text="apache_v2/license.txt"/>
  </target>
</project>
