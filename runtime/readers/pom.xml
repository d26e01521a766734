<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>mgrid</groupId>
    <artifactId>mgrid-runtime</artifactId>
    <version>${revision}</version>
  </parent>
  <artifactId>mgrid-readers</artifactId>
  <description>Reads users' files of load, prices, weather, power curves and networks.</description>
  <dependencies>
    <dependency>
      <groupId>mgrid</groupId>
      <artifactId>mgrid-data</artifactId>
      <version>${project.version}</version>
    </dependency>
    <!-- Some tests follow a weather file all the way to an array's output. -->
    <dependency>
      <groupId>mgrid</groupId>
      <artifactId>mgrid-engine</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
  <build>
    <plugins>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>build-helper-maven-plugin</artifactId>
      </plugin>
    </plugins>
  </build>
</project>
