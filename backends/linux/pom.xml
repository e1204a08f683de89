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

  <artifactId>bezel-linux</artifactId>
  <name>Bezel Linux backend</name>
  <description>Drives a module from the pins of any Linux board</description>

  <dependencies>
    <dependency>
      <groupId>dev.bezel</groupId>
      <artifactId>bezel-controllers</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>net.java.dev.jna</groupId>
      <artifactId>jna</artifactId>
      <!-- The version that Pi4J brings, so that an app with both backends has one. -->
      <version>5.15.0</version>
    </dependency>
  </dependencies>
</project>
