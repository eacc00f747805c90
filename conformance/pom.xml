<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>io.tailback</groupId>
    <artifactId>tailback</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>conformance</artifactId>
  <description>The suite that every back end must pass.</description>

  <properties>
    <module.name>io.tailback.conformance</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>io.tailback</groupId>
      <artifactId>engine-api</artifactId>
    </dependency>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter</artifactId>
      <scope>compile</scope>
    </dependency>
    <dependency>
      <groupId>net.jqwik</groupId>
      <artifactId>jqwik</artifactId>
      <scope>compile</scope>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-databind</artifactId>
    </dependency>
    <dependency>
      <groupId>io.tailback</groupId>
      <artifactId>engine-vector</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>io.tailback</groupId>
      <artifactId>engine-native</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
