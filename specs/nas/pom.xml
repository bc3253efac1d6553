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

  <artifactId>aircodec-nas</artifactId>
  <name>aircodec-nas</name>
  <description>Codecs for EPS NAS, 5GS NAS and SMS TPDUs.</description>

  <properties>
    <module.name>nas</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.aircodec</groupId>
      <artifactId>aircodec-runtime</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.aircodec</groupId>
      <artifactId>aircodec-gsm</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.aircodec</groupId>
      <artifactId>aircodec-testkit</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <!-- A package for each standard, as their messages have the same names. 5GS comes after EPS, which it uses. -->
      <plugin>
        <groupId>dev.aircodec</groupId>
        <artifactId>aircodec-maven-plugin</artifactId>
        <executions>
          <execution>
            <id>sms</id>
            <goals><goal>generate</goal><goal>generate-tests</goal></goals>
            <configuration>
              <libraryName>aircodec-sms</libraryName>
              <packageName>dev.aircodec.nas.sms</packageName>
              <specs><spec>src/main/aircodec/sms</spec></specs>
            </configuration>
          </execution>
          <execution>
            <id>eps</id>
            <goals><goal>generate</goal><goal>generate-tests</goal></goals>
            <configuration>
              <libraryName>aircodec-eps</libraryName>
              <packageName>dev.aircodec.nas.eps</packageName>
              <specs><spec>src/main/aircodec/eps</spec></specs>
            </configuration>
          </execution>
          <execution>
            <id>5gs</id>
            <goals><goal>generate</goal><goal>generate-tests</goal></goals>
            <configuration>
              <libraryName>aircodec-5gs</libraryName>
              <packageName>dev.aircodec.nas.fivegs</packageName>
              <specs><spec>src/main/aircodec/fivegs</spec></specs>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
