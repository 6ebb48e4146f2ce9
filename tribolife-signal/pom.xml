<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>io.github.tribolife</groupId>
    <artifactId>tribolife-parent</artifactId>
    <version>${revision}</version>
  </parent>

  <artifactId>tribolife-signal</artifactId>
  <name>tribolife-signal</name>
  <description>Spectra, operating-state monitoring and friction evaluation for test rigs.</description>

  <properties>
    <module.name>io.github.tribolife.signal</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>io.github.tribolife</groupId>
      <artifactId>tribolife-core</artifactId>
    </dependency>
    <dependency>
      <groupId>com.github.wendykierp</groupId>
      <artifactId>JTransforms</artifactId>
      <exclusions>
        <!-- JTransforms declares JUnit at compile scope. -->
        <exclusion>
          <groupId>junit</groupId>
          <artifactId>junit</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>io.github.tribolife</groupId>
      <artifactId>tribolife-testkit</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
