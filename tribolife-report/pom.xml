<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>io.github.tribolife</groupId>
    <artifactId>tribolife-parent</artifactId>
    <version>${revision}</version>
  </parent>

  <artifactId>tribolife-report</artifactId>
  <name>tribolife-report</name>
  <description>SVG and PNG plots and a one-file HTML report of tribolife results.</description>

  <properties>
    <module.name>io.github.tribolife.report</module.name>
    <allowed.modules>io.github.tribolife:*</allowed.modules>
  </properties>

  <dependencies>
    <dependency>
      <groupId>io.github.tribolife</groupId>
      <artifactId>tribolife-core</artifactId>
    </dependency>
    <dependency>
      <groupId>io.github.tribolife</groupId>
      <artifactId>tribolife-entropy</artifactId>
    </dependency>
    <dependency>
      <groupId>io.github.tribolife</groupId>
      <artifactId>tribolife-bayes</artifactId>
    </dependency>
    <dependency>
      <groupId>io.github.tribolife</groupId>
      <artifactId>tribolife-signal</artifactId>
    </dependency>
    <dependency>
      <groupId>io.github.tribolife</groupId>
      <artifactId>tribolife-reliability</artifactId>
    </dependency>
    <dependency>
      <groupId>io.github.tribolife</groupId>
      <artifactId>tribolife-testkit</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>io.github.tribolife</groupId>
      <artifactId>tribolife-io</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
