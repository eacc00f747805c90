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
    <!-- The suite fails if one of these does not load. -->
    <backends>reference,vector</backends>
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

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <!-- The suite is this module's main code, so that the author of another back end can depend on it. -->
          <testClassesDirectory>${project.build.outputDirectory}</testClassesDirectory>
          <includes>
            <include>**/*Conformance.java</include>
          </includes>
          <systemPropertyVariables>
            <tailback.conformance.backends>${backends}</tailback.conformance.backends>
          </systemPropertyVariables>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
