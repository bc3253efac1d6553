<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.aircodec</groupId>
    <artifactId>aircodec-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>aircodec-gsm</artifactId>
  <name>aircodec-gsm</name>
  <description>Codecs for GSM/GPRS layer 3.</description>

  <properties>
    <module.name>gsm</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.aircodec</groupId>
      <artifactId>aircodec-runtime</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.aircodec</groupId>
      <artifactId>aircodec-testkit</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>dev.aircodec</groupId>
        <artifactId>aircodec-maven-plugin</artifactId>
        <executions>
          <execution>
            <goals>
              <goal>generate</goal>
              <goal>generate-tests</goal>
            </goals>
          </execution>
        </executions>
        <configuration>
          <libraryName>aircodec-gsm</libraryName>
          <packageName>dev.aircodec.gsm</packageName>
          <rules>ber</rules>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
