<?xml version="1.0" encoding="UTF-8"?>
<!--
  Lays out an installation, and packs it. The pom runs these targets.

    lib/share       every library, once
    lib/cli         the commands, joined with core and prelinked
    lib/kafka       the broker's class path
    lib/*-service   what is each service's own
    lib/postgres    PostgreSQL, as a jar for each platform
-->
<project name="layout">
  <property name="root" location="${project.build.directory}/../.."/>
  <property name="sources" location="${root}/distribution/src/main"/>
  <property name="unpacked" location="${project.build.directory}/unpacked"/>
  <property name="home" location="${unpacked}/spillover"/>
  <property name="lib" location="${home}/lib"/>
  <property name="archive" location="${project.build.directory}/spillover-${project.version}"/>

  <target name="folder" depends="empty, documents, launchers, services, stores, commands">
    <!-- The checkout's launcher builds again when a source is newer than this file. -->
    <touch file="${unpacked}/built"/>
  </target>

  <target name="empty">
    <delete dir="${unpacked}"/>
  </target>

  <target name="documents">
    <copy todir="${home}">
      <fileset dir="${root}" includes="README.md LICENSE docs/ models/ schemas/"/>
    </copy>
  </target>

  <!-- The jars are moved, so that none of an older version is left to join the next build. -->
  <target name="stores">
    <move todir="${lib}/postgres">
      <fileset dir="${project.build.directory}/stores"/>
      <globmapper from="io.zonky.test.postgres.*" to="*"/>
    </move>
    <pathconvert property="broker" pathsep=" " dirsep="/">
      <fileset dir="${project.build.directory}/stores"/>
      <chainedmapper>
        <flattenmapper/>
        <globmapper from="*" to="../share/*"/>
      </chainedmapper>
    </pathconvert>
    <move todir="${lib}/share">
      <fileset dir="${project.build.directory}/stores"/>
    </move>
    <jar destfile="${lib}/kafka/kafka.jar">
      <manifest>
        <attribute name="Class-Path" value="${broker}"/>
      </manifest>
    </jar>
  </target>

  <target name="services">
    <service name="scenario-service"/>
    <service name="engine-service"/>
    <service name="results-service"/>
  </target>

  <target name="commands">
    <copy todir="${lib}/share">
      <fileset dir="${root}/cli/target/share"/>
    </copy>
    <java classname="org.spillover.distribution.Prelinker" classpathref="maven.compile.classpath" fork="true"
          failonerror="true">
      <jvmarg value="-XX:TieredStopAtLevel=1"/>
      <arg file="${lib}/cli/spillover-cli.jar"/>
      <arg file="${root}/cli/target/spillover-cli.jar"/>
      <arg file="${root}/cli/target/share/org.spillover.spillover-core-${project.version}.jar"/>
    </java>
  </target>

  <target name="launchers">
    <copy todir="${lib}/cli">
      <fileset dir="${sources}/launchers" includes="java.options rehearsal/"/>
    </copy>
    <copy file="${sources}/launchers/spillover" todir="${home}"/>
    <chmod file="${home}/spillover" perm="755"/>
    <fixcrlf file="${sources}/launchers/spillover.cmd" destdir="${home}" eol="crlf"/>
  </target>

  <target name="archives">
    <pack to="${archive}-linux-x64.zip" postgres="linux-amd64"/>
    <pack to="${archive}-linux-arm64.zip" postgres="linux-arm64v8"/>
    <pack to="${archive}-macos.zip" postgres="darwin-amd64"/>
    <pack to="${archive}-windows.zip" postgres="windows-amd64"/>
    <!-- For every platform, and large enough to repay the time that squeezing it takes. -->
    <pack to="${archive}.zip" postgres="*" compress="true"/>
  </target>

  <!--
    Quarkus lists a service's libraries in a binary file, each as a length and then a path. The shared folder's name is
    as long as the one that it replaces, so the lengths stay right.
  -->
  <macrodef name="service">
    <attribute name="name"/>
    <sequential>
      <copy todir="${lib}/share">
        <fileset dir="${root}/@{name}/target/quarkus-app/lib/main"/>
      </copy>
      <copy todir="${lib}/@{name}">
        <fileset dir="${root}/@{name}/target/quarkus-app" excludes="lib/main/"/>
      </copy>
      <replace file="${lib}/@{name}/quarkus/quarkus-application.dat" token="lib/main/" value="../share/"
               encoding="ISO-8859-1" failOnNoReplacements="true"/>
    </sequential>
  </macrodef>

  <!-- Nearly all of it is jars, which are compressed already. -->
  <macrodef name="pack">
    <attribute name="to"/>
    <attribute name="postgres"/>
    <attribute name="compress" default="false"/>
    <sequential>
      <delete file="@{to}"/>
      <zip destfile="@{to}" compress="@{compress}" level="1" encoding="UTF-8">
        <zipfileset dir="${unpacked}" includes="spillover/spillover" filemode="755"/>
        <zipfileset dir="${unpacked}" includes="spillover/" excludes="spillover/spillover **/postgres/*.jar **/*.jsa*"/>
        <zipfileset dir="${unpacked}" includes="spillover/lib/postgres/*-@{postgres}-*.jar"/>
      </zip>
    </sequential>
  </macrodef>
</project>
