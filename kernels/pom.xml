<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.twinwell</groupId>
    <artifactId>twinwell</artifactId>
    <version>0.2.0</version>
  </parent>
  <artifactId>twinwell-kernels</artifactId>
  <description>One RK4 step as a small program, and its Vector API and scalar back ends.</description>

  <dependencies>
    <dependency>
      <groupId>org.twinwell</groupId>
      <artifactId>twinwell-core</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.codehaus.janino</groupId>
      <artifactId>janino</artifactId>
      <version>3.1.12</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <!-- Once a JVM has emulated another vector width at length, C2 boxes every kernel's vectors. -->
          <reuseForks>false</reuseForks>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
