<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>mgrid</groupId>
    <artifactId>mgrid-parent</artifactId>
    <version>${revision}</version>
  </parent>
  <artifactId>mgrid-catalogue</artifactId>
  <description>Units, kinds, properties and metrics, each declared once.</description>
</project>
