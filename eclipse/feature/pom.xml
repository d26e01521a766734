<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>mgrid</groupId>
    <artifactId>mgrid-eclipse</artifactId>
    <version>${revision}</version>
  </parent>
  <artifactId>mgrid.feature</artifactId>
  <packaging>eclipse-feature</packaging>
  <description>What the update site installs.</description>
</project>
