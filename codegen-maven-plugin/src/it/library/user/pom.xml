<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>com.example</groupId><artifactId>library</artifactId><version>1</version></parent>
  <artifactId>user</artifactId>
  <dependencies>
    <dependency><groupId>com.example</groupId><artifactId>base</artifactId><version>1</version></dependency>
  </dependencies>
  <build>
    <plugins>
      <plugin><groupId>dev.aircodec</groupId><artifactId>aircodec-maven-plugin</artifactId></plugin>
    </plugins>
  </build>
</project>
