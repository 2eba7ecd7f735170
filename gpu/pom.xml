<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.twinwell</groupId>
    <artifactId>twinwell</artifactId>
    <version>0.2.0</version>
  </parent>
  <artifactId>twinwell-gpu</artifactId>
  <description>The OpenCL back end.</description>

  <dependencies>
    <dependency>
      <groupId>org.twinwell</groupId>
      <artifactId>twinwell-kernels</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.jocl</groupId>
      <artifactId>jocl</artifactId>
      <version>2.0.6</version>
    </dependency>
  </dependencies>
</project>
