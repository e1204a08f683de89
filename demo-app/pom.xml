<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.bezel</groupId>
    <artifactId>bezel-parent</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>bezel-demo</artifactId>
  <name>Bezel demo</name>
  <description>An espresso machine, and the examples in the docs</description>

  <dependencies>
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
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-jdk14</artifactId>
      <version>${slf4j.version}</version>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>com.google.zxing</groupId>
      <artifactId>core</artifactId>
      <version>3.5.4</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <properties>
    <maven.install.skip>true</maven.install.skip>
    <maven.javadoc.skip>true</maven.javadoc.skip>
    <maven.source.skip>true</maven.source.skip>
    <!-- What mvn -Pdemo passes to the demo, as in -Dargs="panels". -->
    <args/>
  </properties>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-shade-plugin</artifactId>
        <executions>
          <execution>
            <goals>
              <goal>shade</goal>
            </goals>
            <configuration>
              <outputFile>${project.build.directory}/bezel-demo.jar</outputFile>
              <createDependencyReducedPom>false</createDependencyReducedPom>
              <filters>
                <filter>
                  <artifact>*:*</artifact>
                  <excludes>
                    <exclude>**/module-info.class</exclude>
                    <exclude>META-INF/MANIFEST.MF</exclude>
                    <exclude>META-INF/substrate/**</exclude>
                  </excludes>
                </filter>
              </filters>
              <transformers>
                <!-- Both Bezel's backends and Pi4J's providers are found through service files. -->
                <transformer implementation="org.apache.maven.plugins.shade.resource.ServicesResourceTransformer"/>
                <transformer implementation="org.apache.maven.plugins.shade.resource.ManifestResourceTransformer">
                  <mainClass>dev.bezel.demo.EspressoMachine</mainClass>
                  <manifestEntries>
                    <Enable-Native-Access>ALL-UNNAMED</Enable-Native-Access>
                  </manifestEntries>
                </transformer>
              </transformers>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-failsafe-plugin</artifactId>
        <executions>
          <execution>
            <goals>
              <goal>integration-test</goal>
              <goal>verify</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <id>demo</id>
      <build>
        <plugins>
          <plugin>
            <groupId>org.codehaus.mojo</groupId>
            <artifactId>exec-maven-plugin</artifactId>
            <executions>
              <execution>
                <phase>package</phase>
                <goals>
                  <goal>exec</goal>
                </goals>
                <configuration>
                  <executable>${java.home}/bin/java</executable>
                  <commandlineArgs>-jar "${project.build.directory}/bezel-demo.jar" ${args}</commandlineArgs>
                  <workingDirectory>${session.executionRootDirectory}</workingDirectory>
                  <inheritIo>true</inheritIo>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
    <profile>
      <id>bench-soak</id>
      <activation>
        <property>
          <name>bench</name>
          <value>soak</value>
        </property>
      </activation>
      <properties>
        <bench.skip>false</bench.skip>
        <bench.main>-Xmx32m dev.bezel.demo.Soak</bench.main>
      </properties>
    </profile>
    <profile>
      <id>bench-link</id>
      <activation>
        <property>
          <name>bench</name>
          <value>link</value>
        </property>
      </activation>
      <properties>
        <bench.skip>false</bench.skip>
        <bench.main>dev.bezel.demo.LinkCost</bench.main>
      </properties>
    </profile>
    <profile>
      <id>bench-files</id>
      <activation>
        <property>
          <name>bench</name>
          <value>files</value>
        </property>
      </activation>
      <properties>
        <bench.skip>false</bench.skip>
        <bench.main>-Xmx64m dev.bezel.demo.files.ReaderGrowth</bench.main>
      </properties>
    </profile>
  </profiles>
</project>
