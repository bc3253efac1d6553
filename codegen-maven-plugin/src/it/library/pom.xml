<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>com.example</groupId>
  <artifactId>library</artifactId>
  <version>1</version>
  <packaging>pom</packaging>

  <modules>
    <module>base</module>
    <module>user</module>
  </modules>

  <dependencies>
    <dependency>
      <groupId>dev.aircodec</groupId>
      <artifactId>aircodec-runtime</artifactId>
      <version>@project.version@</version>
    </dependency>
  </dependencies>

  <build>
    <pluginManagement>
      <plugins>
        <plugin>
          <groupId>dev.aircodec</groupId>
          <artifactId>aircodec-maven-plugin</artifactId>
          <version>@project.version@</version>
          <executions><execution><goals><goal>generate</goal></goals></execution></executions>
          <configuration>
            <packageName>com.example.${project.artifactId}</packageName>
            <libraryName>${project.artifactId}</libraryName>
          </configuration>
        </plugin>
      </plugins>
    </pluginManagement>
  </build>
</project>
