<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>io.tailback</groupId>
    <artifactId>tailback</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>engine-vector</artifactId>
  <description>The kernels on the Vector API.</description>

  <properties>
    <module.name>io.tailback.vector</module.name>
    <!-- javac hides incubator modules' internals under "release", and always warns that one is in use. -->
    <java.release/>
    <maven.compiler.source>17</maven.compiler.source>
    <maven.compiler.target>17</maven.compiler.target>
    <warnings>-Xlint:-options</warnings>
  </properties>

  <dependencies>
    <dependency>
      <groupId>io.tailback</groupId>
      <artifactId>engine-api</artifactId>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <configuration>
          <compilerArgs combine.children="append">
            <arg>--add-modules=jdk.incubator.vector</arg>
          </compilerArgs>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-source-plugin</artifactId>
      </plugin>
      <plugin>
        <artifactId>maven-javadoc-plugin</artifactId>
        <configuration>
          <additionalOptions>--add-modules=jdk.incubator.vector</additionalOptions>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
