<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>mgrid</groupId>
    <artifactId>mgrid-eclipse</artifactId>
    <version>${revision}</version>
  </parent>
  <artifactId>mgrid.eclipse.tests</artifactId>
  <packaging>eclipse-test-plugin</packaging>
  <description>Tests that drive a real workbench.</description>

  <properties>
    <workbench>${project.build.directory}/workbench</workbench>
  </properties>

  <build>
    <plugins>
      <!-- The tests run where a user's plug-in does: in a bare workbench, after an installation
           that can see nothing but the update site. -->
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-p2-director-plugin</artifactId>
        <version>${tycho.version}</version>
        <configuration>
          <destination>${workbench}</destination>
          <profile>DefaultProfile</profile>
        </configuration>
        <executions>
          <execution>
            <id>install-bare-workbench</id>
            <phase>pre-integration-test</phase>
            <goals><goal>director</goal></goals>
            <configuration>
              <repositories>${project.baseUri}../product/target/repository</repositories>
              <installIUs>bare-workbench</installIUs>
              <roaming>true</roaming>
            </configuration>
          </execution>
          <execution>
            <id>install-update-site</id>
            <phase>pre-integration-test</phase>
            <goals><goal>director</goal></goals>
            <configuration>
              <repositories>${project.baseUri}../site/target/repository</repositories>
              <installIUs>mgrid.feature.feature.group</installIUs>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-clean-plugin</artifactId>
        <version>3.2.0</version>
        <executions>
          <execution>
            <id>remove-last-workbench</id>
            <phase>initialize</phase>
            <goals><goal>clean</goal></goals>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-surefire-plugin</artifactId>
        <version>${tycho.version}</version>
        <configuration>
          <testRuntime>p2Installed</testRuntime>
          <work>${workbench}</work>
          <useUIHarness>true</useUIHarness>
          <useUIThread>true</useUIThread>
          <argLine>-XX:TieredStopAtLevel=1</argLine>
          <forkedProcessTimeoutInSeconds>300</forkedProcessTimeoutInSeconds>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
