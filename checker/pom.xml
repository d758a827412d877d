<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.calcert</groupId>
    <artifactId>calcert-parent</artifactId>
    <version>1.0.0</version>
  </parent>
  <artifactId>calcert-checker</artifactId>
  <name>Calcert checker</name>

  <properties>
    <calcert.main>org.calcert.checker.Main</calcert.main>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.calcert</groupId>
      <artifactId>calcert-certificate</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <archive>
            <manifest>
              <addDefaultImplementationEntries>true</addDefaultImplementationEntries>
            </manifest>
          </archive>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-shade-plugin</artifactId>
      </plugin>
    </plugins>
  </build>
</project>
