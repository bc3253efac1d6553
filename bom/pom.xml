<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <!-- It has no parent, whose choice of other libraries would come with it. -->
  <groupId>dev.aircodec</groupId>
  <artifactId>aircodec-bom</artifactId>
  <version>0.1.0-SNAPSHOT</version>
  <packaging>pom</packaging>

  <name>aircodec-bom</name>
  <description>One version for all of aircodec's libraries.</description>
  <url>https://aircodec.dev</url>

  <licenses>
    <license>
      <name>Apache-2.0</name>
      <url>https://www.apache.org/licenses/LICENSE-2.0</url>
    </license>
  </licenses>

  <developers>
    <developer>
      <name>The aircodec developers</name>
    </developer>
  </developers>

  <scm>
    <url>${project.url}/source</url>
    <connection>scm:git:${project.url}/aircodec.git</connection>
  </scm>

  <dependencyManagement>
    <dependencies>
      <dependency>
        <groupId>dev.aircodec</groupId>
        <artifactId>aircodec-runtime</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.aircodec</groupId>
        <artifactId>aircodec-gsm</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.aircodec</groupId>
        <artifactId>aircodec-nas</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.aircodec</groupId>
        <artifactId>aircodec-text</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.aircodec</groupId>
        <artifactId>aircodec-testkit</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.aircodec</groupId>
        <artifactId>aircodec-compiler</artifactId>
        <version>${project.version}</version>
      </dependency>
    </dependencies>
  </dependencyManagement>

  <build>
    <pluginManagement>
      <plugins>
        <!-- Named so that "spotless:apply" can be run on the whole reactor. -->
        <plugin>
          <groupId>com.diffplug.spotless</groupId>
          <artifactId>spotless-maven-plugin</artifactId>
          <version>3.11.0</version>
        </plugin>
      </plugins>
    </pluginManagement>
  </build>
</project>
