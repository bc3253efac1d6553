<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>com.example</groupId>
  <artifactId>parameters</artifactId>
  <version>1</version>

  <properties>
    <first>rrc</first>
    <second>lpp</second>
  </properties>

  <build>
    <plugins>
      <plugin>
        <groupId>dev.aircodec</groupId>
        <artifactId>aircodec-maven-plugin</artifactId>
        <version>@project.version@</version>
        <executions>
          <execution>
            <id>${first}</id>
            <goals><goal>generate</goal></goals>
            <configuration><packageName>${first}</packageName></configuration>
          </execution>
          <execution>
            <id>other</id>
            <goals><goal>generate</goal></goals>
            <configuration><packageName>${second}</packageName></configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <id>other-runtime</id>
      <dependencies>
        <dependency>
          <groupId>dev.aircodec</groupId>
          <artifactId>aircodec-runtime</artifactId>
          <version>0.0.7</version>
        </dependency>
      </dependencies>
    </profile>
  </profiles>
</project>
