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

  <artifactId>aircodec-conformance-example</artifactId>
  <name>aircodec-conformance-example</name>
  <description>A test that sends default messages to a mobile, and matches its answers.</description>

  <properties>
    <maven.install.skip>true</maven.install.skip>
    <maven.deploy.skip>true</maven.deploy.skip>
  </properties>

  <dependencies>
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
</project>
