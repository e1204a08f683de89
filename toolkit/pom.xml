<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.bezel</groupId>
    <artifactId>bezel-parent</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>bezel-toolkit</artifactId>
  <name>Bezel toolkit</name>
  <description>Canvas, text, state, widgets, menus and the run loop</description>

  <dependencies>
    <dependency>
      <groupId>io.nayuki</groupId>
      <artifactId>qrcodegen</artifactId>
      <version>1.8.0</version>
    </dependency>
  </dependencies>

  <properties>
    <!-- The loop, which is the package dev.bezel, and the menus. -->
    <mutation.skip>false</mutation.skip>
    <mutation.classes>~dev\.bezel\.[A-Z].*,dev.bezel.menu.*</mutation.classes>
    <mutation.tests>~dev\.bezel\.[A-Z].*,dev.bezel.menu.*,dev.bezel.settings.SettingsTest,dev.bezel.text.TranslationsTest,dev.bezel.widget.WidgetsTest,dev.bezel.widget.SeveralViewsTest</mutation.tests>
  </properties>

  <profiles>
    <profile>
      <id>bench-widgets</id>
      <activation>
        <property>
          <name>bench</name>
          <value>widgets</value>
        </property>
      </activation>
      <properties>
        <bench.skip>false</bench.skip>
        <bench.main>dev.bezel.LongLists</bench.main>
      </properties>
    </profile>
    <profile>
      <id>bench-instruments</id>
      <activation>
        <property>
          <name>bench</name>
          <value>instruments</value>
        </property>
      </activation>
      <properties>
        <bench.skip>false</bench.skip>
        <bench.main>dev.bezel.LongSeries</bench.main>
      </properties>
    </profile>
  </profiles>
</project>
