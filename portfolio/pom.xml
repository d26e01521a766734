<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>mgrid</groupId>
    <artifactId>mgrid-parent</artifactId>
    <version>${revision}</version>
  </parent>
  <artifactId>mgrid-portfolio</artifactId>
  <description>One model for each row of a table of sites.</description>

  <dependencies>
    <dependency>
      <groupId>mgrid</groupId>
      <artifactId>mgrid-api</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
