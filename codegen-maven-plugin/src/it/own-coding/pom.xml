<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>com.example</groupId>
  <artifactId>own-coding</artifactId>
  <version>1</version>

  <dependencies>
    <dependency>
      <groupId>dev.aircodec</groupId>
      <artifactId>aircodec-runtime</artifactId>
      <version>@project.version@</version>
    </dependency>
    <dependency>
      <groupId>dev.aircodec</groupId>
      <artifactId>aircodec-testkit</artifactId>
      <version>@project.version@</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>dev.aircodec</groupId>
        <artifactId>aircodec-maven-plugin</artifactId>
        <version>@project.version@</version>
        <executions><execution><goals><goal>generate</goal><goal>generate-tests</goal></goals></execution></executions>
        <configuration>
          <packageName>com.example.clock</packageName>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <version>3.5.6</version>
      </plugin>
    </plugins>
  </build>
</project>
