<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.github.sunramp</groupId>
    <artifactId>sunramp-parent</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>sunramp-examples</artifactId>
  <packaging>pom</packaging>
  <name>Sunramp examples</name>
  <description>Programs built on the public API. Not published.</description>

  <modules>
    <module>cli</module>
    <module>cookbook</module>
  </modules>

  <properties>
    <maven.install.skip>true</maven.install.skip>
    <maven.deploy.skip>true</maven.deploy.skip>
    <!-- The plugins of the release profile each have a switch of their own. -->
    <skipPublishing>true</skipPublishing>
    <flatten.skip>true</flatten.skip>
    <maven.source.skip>true</maven.source.skip>
    <maven.javadoc.skip>true</maven.javadoc.skip>
    <gpg.skip>true</gpg.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>io.github.sunramp</groupId>
      <artifactId>sunramp-io</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>

  <profiles>
    <!-- Off by default: Spark is a large download. -->
    <profile>
      <id>spark</id>
      <modules>
        <module>spark</module>
      </modules>
    </profile>
    <!-- Off by default: so is DuckDB, one of the peers. -->
    <profile>
      <id>benchmarks</id>
      <modules>
        <module>benchmarks</module>
      </modules>
    </profile>
  </profiles>
</project>
