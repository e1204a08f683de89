<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.bezel</groupId>
    <artifactId>bezel-parent</artifactId>
    <version>0.2.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>bezel-controllers</artifactId>
  <name>Bezel controllers</name>
  <description>Drivers, planners and pin-level emulators for LCD controller chips</description>

  <dependencies>
    <dependency>
      <groupId>dev.bezel</groupId>
      <artifactId>bezel-toolkit</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>com.tngtech.archunit</groupId>
      <artifactId>archunit</artifactId>
      <version>${archunit.version}</version>
      <scope>test</scope>
    </dependency>
    <!-- ArchUnit logs through SLF4J, which prints a warning if it has no provider. -->
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-nop</artifactId>
      <version>${slf4j.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <properties>
    <!-- The tests emulate pins on virtual time, so they only need processors. -->
    <forkCount>2</forkCount>
    <argLine>-XX:+UseSerialGC</argLine>
    <!-- The input scanner. -->
    <mutation.skip>false</mutation.skip>
    <mutation.classes>dev.bezel.controllers.internal.keyscan.*</mutation.classes>
    <mutation.tests>dev.bezel.controllers.internal.keyscan.*</mutation.tests>
  </properties>

  <profiles>
    <profile>
      <id>bench</id>
      <activation>
        <property>
          <name>bench</name>
        </property>
      </activation>
      <dependencies>
        <dependency>
          <groupId>com.diozero</groupId>
          <artifactId>diozero-core</artifactId>
          <version>1.4.1</version>
          <scope>test</scope>
        </dependency>
      </dependencies>
    </profile>
    <profile>
      <id>bench-scenes</id>
      <activation>
        <property>
          <name>bench</name>
          <value>scenes</value>
        </property>
      </activation>
      <properties>
        <bench.skip>false</bench.skip>
        <bench.main>dev.bezel.controllers.scenes.SceneTable</bench.main>
      </properties>
    </profile>
    <profile>
      <id>bench-planner</id>
      <activation>
        <property>
          <name>bench</name>
          <value>planner</value>
        </property>
      </activation>
      <properties>
        <bench.skip>false</bench.skip>
        <bench.main>org.openjdk.jmh.Main PlannerBenchmark</bench.main>
      </properties>
    </profile>
  </profiles>
</project>
