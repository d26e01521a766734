<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>mgrid</groupId>
    <artifactId>mgrid-parent</artifactId>
    <version>${revision}</version>
  </parent>
  <artifactId>mgrid-api</artifactId>
  <description>The Java interface to mgrid: check, compile, run, write, lock and verify.</description>

  <dependencies>
    <dependency>
      <groupId>mgrid</groupId>
      <artifactId>mgrid-generator</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>mgrid</groupId>
      <artifactId>mgrid-report</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>mgrid</groupId>
      <artifactId>mgrid-engine</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>mgrid</groupId>
      <artifactId>mgrid-readers</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>mgrid</groupId>
      <artifactId>mgrid-planner</artifactId>
      <version>${project.version}</version>
      <scope>runtime</scope>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <resource>
        <directory>src/main/resources</directory>
        <filtering>true</filtering>
      </resource>
    </resources>
  </build>
</project>
