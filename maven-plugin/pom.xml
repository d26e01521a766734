<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>mgrid</groupId>
    <artifactId>mgrid-parent</artifactId>
    <version>${revision}</version>
  </parent>
  <artifactId>mgrid-maven-plugin</artifactId>
  <packaging>maven-plugin</packaging>
  <name>mgrid Maven plugin</name>
  <description>Checks, formats, compiles, optimizes and verifies the microgrid models of a project.</description>

  <prerequisites>
    <maven>3.8</maven>
  </prerequisites>

  <dependencies>
    <dependency>
      <groupId>mgrid</groupId>
      <artifactId>mgrid-portfolio</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.apache.maven</groupId>
      <artifactId>maven-plugin-api</artifactId>
      <version>3.8.7</version>
      <scope>provided</scope>
      <exclusions>
        <exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>org.apache.maven.plugin-tools</groupId>
      <artifactId>maven-plugin-annotations</artifactId>
      <version>3.15.1</version>
      <scope>provided</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-plugin-plugin</artifactId>
        <version>3.15.1</version>
        <configuration>
          <goalPrefix>mgrid</goalPrefix>
          <helpPackageName>mgrid.maven</helpPackageName>
          <!-- No goal is inherited from a dependency, so none need be scanned. -->
          <mojoDependencies/>
        </configuration>
        <executions>
          <execution>
            <id>help-goal</id>
            <goals><goal>helpmojo</goal></goals>
          </execution>
        </executions>
      </plugin>
      <!-- The plugin and its modules as a Maven repository, for the archive and for starter projects. -->
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <version>3.1.0</version>
        <executions>
          <execution>
            <phase>package</phase>
            <goals><goal>run</goal></goals>
            <configuration>
              <target>
                <property name="repository" location="${project.build.directory}/repository"/>
                <delete dir="${repository}"/>
                <delete file="${repository}.zip"/>
                <copy todir="${repository}">
                  <fileset dir=".." includes="target/*.pom, */target/*.pom, */target/*.jar, runtime/*/target/*.pom, runtime/*/target/*.jar"
                      excludes="benchmarks/, cli/, distribution/, dsl.ide/, eclipse/, examples/, spark/"/>
                  <regexpmapper from="(mgrid-[a-z-]+)-\Q${project.version}\E\.(jar|pom)$"
                      to="mgrid/\1/${project.version}/\1-${project.version}.\2"/>
                </copy>
                <checksum algorithm="SHA-1" fileext=".sha1"><fileset dir="${repository}"/></checksum>
                <zip basedir="${repository}" destfile="${repository}.zip"/>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
