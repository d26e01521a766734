<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>mgrid</groupId>
    <artifactId>mgrid-parent</artifactId>
    <version>${revision}</version>
  </parent>
  <artifactId>mgrid-runtime</artifactId>
  <packaging>pom</packaging>
  <description>All that runs a compiled model. Knows nothing of Xtext, EMF or Eclipse.</description>
  <modules>
    <module>data</module>
    <module>engine</module>
    <module>planner</module>
    <module>readers</module>
  </modules>
  <build>
    <pluginManagement>
      <plugins>
        <plugin>
          <groupId>org.codehaus.mojo</groupId>
          <artifactId>build-helper-maven-plugin</artifactId>
          <version>3.6.1</version>
          <executions>
            <!-- Shared as source: a test jar would make the launcher compile the tests. -->
            <execution>
              <id>fixtures</id>
              <goals><goal>add-test-source</goal></goals>
              <configuration>
                <sources><source>${project.basedir}/../src/test/java</source></sources>
              </configuration>
            </execution>
          </executions>
        </plugin>
      </plugins>
    </pluginManagement>
  </build>
</project>
