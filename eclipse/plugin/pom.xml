<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>mgrid</groupId>
    <artifactId>mgrid-eclipse</artifactId>
    <version>${revision}</version>
  </parent>
  <artifactId>mgrid.eclipse</artifactId>
  <packaging>eclipse-plugin</packaging>
  <description>The editor, the wizard and the commands.</description>

  <build>
    <plugins>
      <!-- The plain modules reach the bundle as the one jar that the command line runs from. -->
      <plugin>
        <artifactId>maven-resources-plugin</artifactId>
        <executions>
          <execution>
            <id>embed-mgrid</id>
            <phase>validate</phase>
            <goals><goal>copy-resources</goal></goals>
            <configuration>
              <outputDirectory>${project.basedir}/lib</outputDirectory>
              <overwrite>true</overwrite>
              <resources>
                <resource>
                  <directory>../../cli/target</directory>
                  <includes><include>mgrid.jar</include></includes>
                </resource>
              </resources>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
