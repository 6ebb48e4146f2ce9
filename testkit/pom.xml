<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>io.github.tribolife</groupId>
    <artifactId>tribolife-parent</artifactId>
    <version>${revision}</version>
  </parent>

  <artifactId>tribolife-testkit</artifactId>
  <name>tribolife-testkit</name>
  <description>Assertions and data access shared by the tests. Never published.</description>

  <properties>
    <module.name>io.github.tribolife.testkit</module.name>
    <allowed.modules>io.github.tribolife:*</allowed.modules>
    <maven.javadoc.skip>true</maven.javadoc.skip>
    <maven.install.skip>true</maven.install.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter</artifactId>
      <scope>compile</scope>
    </dependency>
    <dependency>
      <groupId>org.assertj</groupId>
      <artifactId>assertj-core</artifactId>
      <scope>compile</scope>
    </dependency>
  </dependencies>
</project>
