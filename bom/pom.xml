<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.bezel</groupId>
    <artifactId>bezel-parent</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>bezel-bom</artifactId>
  <packaging>pom</packaging>

  <name>Bezel BOM</name>
  <description>The versions of Bezel's artifacts that belong together</description>

  <dependencyManagement>
    <dependencies>
      <dependency>
        <groupId>dev.bezel</groupId>
        <artifactId>bezel-toolkit</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.bezel</groupId>
        <artifactId>bezel-controllers</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.bezel</groupId>
        <artifactId>bezel-launcher</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.bezel</groupId>
        <artifactId>bezel-javafx</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.bezel</groupId>
        <artifactId>bezel-terminal</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.bezel</groupId>
        <artifactId>bezel-pi4j</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.bezel</groupId>
        <artifactId>bezel-linux</artifactId>
        <version>${project.version}</version>
      </dependency>
    </dependencies>
  </dependencyManagement>
</project>
