<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>mgrid</groupId>
    <artifactId>mgrid-eclipse</artifactId>
    <version>${revision}</version>
  </parent>
  <artifactId>mgrid.eclipse.help</artifactId>
  <packaging>eclipse-plugin</packaging>
  <description>Opens the manual from the Help menu of a workbench that has no help system.</description>
</project>
