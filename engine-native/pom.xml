<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>io.tailback</groupId>
    <artifactId>tailback</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>engine-native</artifactId>
  <description>The kernels on BLAS and LAPACK.</description>

  <properties>
    <module.name>io.tailback.blas</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>io.tailback</groupId>
      <artifactId>engine-api</artifactId>
    </dependency>
  </dependencies>
</project>
