<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>mgrid</groupId>
    <artifactId>mgrid-parent</artifactId>
    <version>${revision}</version>
  </parent>
  <artifactId>mgrid-eclipse</artifactId>
  <packaging>pom</packaging>
  <description>The Eclipse plug-in and all that ships it. It needs Maven 3.9: run ./build.</description>

  <modules>
    <module>manual</module>
    <module>plugin</module>
    <module>feature</module>
    <module>site</module>
    <module>help</module>
    <module>workbench</module>
    <module>product</module>
    <module>tests</module>
  </modules>

  <properties>
    <flatten.skip>true</flatten.skip>
    <tycho.version>4.0.13</tycho.version>
    <tycho.localArtifacts>ignore</tycho.localArtifacts>
  </properties>

  <build>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-maven-plugin</artifactId>
        <version>${tycho.version}</version>
        <extensions>true</extensions>
      </plugin>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>target-platform-configuration</artifactId>
        <version>${tycho.version}</version>
        <configuration>
          <target><file>../mgrid.target</file></target>
          <executionEnvironment>JavaSE-17</executionEnvironment>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
