<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.calcert</groupId>
    <artifactId>calcert-parent</artifactId>
    <version>1.2.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>calcert-spark</artifactId>
  <name>Calcert on Apache Spark</name>

  <properties>
    <calcert.main>org.calcert.spark.Main</calcert.main>
    <maven.javadoc.skip>true</maven.javadoc.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.calcert</groupId>
      <artifactId>calcert-solver</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.calcert</groupId>
      <artifactId>calcert-checker</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>com.google.code.gson</groupId>
      <artifactId>gson</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.spark</groupId>
      <artifactId>spark-core_2.13</artifactId>
      <version>4.3.0</version>
      <scope>provided</scope>
      <exclusions>
        <!-- A third of the download, and only for the history server and the shuffle service. -->
        <exclusion>
          <groupId>org.rocksdb</groupId>
          <artifactId>rocksdbjni</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <resource>
        <directory>src/main/resources</directory>
      </resource>
      <!-- Executors have no launcher, so the jar brings the options of their workers. -->
      <resource>
        <directory>../../libexec</directory>
        <targetPath>org/calcert/spark/cluster</targetPath>
        <includes>
          <include>jvm.options</include>
        </includes>
      </resource>
    </resources>
    <plugins>
      <plugin>
        <artifactId>maven-shade-plugin</artifactId>
        <configuration>
          <!-- A cluster's Gson comes first on the class path, and may be too old. -->
          <relocations>
            <relocation>
              <pattern>com.google.gson</pattern>
              <shadedPattern>org.calcert.relocated.gson</shadedPattern>
            </relocation>
          </relocations>
        </configuration>
        <executions>
          <execution>
            <id>default</id>
            <configuration>
              <shadedClassifierName>batch</shadedClassifierName>
            </configuration>
          </execution>
          <execution>
            <id>check</id>
            <goals>
              <goal>shade</goal>
            </goals>
            <configuration>
              <shadedClassifierName>check</shadedClassifierName>
              <artifactSet>
                <includes>
                  <include>org.calcert:calcert-certificate</include>
                  <include>org.calcert:calcert-checker</include>
                  <include>org.calcert:calcert-solver</include>
                  <include>com.google.code.gson:gson</include>
                </includes>
              </artifactSet>
              <filters combine.children="append">
                <filter>
                  <!-- Processes and folders alone, which know nothing of solving. -->
                  <artifact>org.calcert:calcert-solver</artifact>
                  <includes>
                    <include>org/calcert/workers/**</include>
                  </includes>
                </filter>
              </filters>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <argLine>-XX:+UseSerialGC @../../libexec/spark.options</argLine>
          <!-- Keeps Spark from looking for this machine's address. -->
          <environmentVariables>
            <SPARK_LOCAL_IP>127.0.0.1</SPARK_LOCAL_IP>
            <SPARK_LOCAL_HOSTNAME>localhost</SPARK_LOCAL_HOSTNAME>
          </environmentVariables>
        </configuration>
      </plugin>
      <!-- Spark itself, for the launcher and for the tests' cluster. -->
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <version>3.8.1</version>
        <executions>
          <execution>
            <phase>package</phase>
            <goals>
              <goal>copy-dependencies</goal>
            </goals>
            <configuration>
              <includeScope>provided</includeScope>
              <outputDirectory>${project.build.directory}/jars</outputDirectory>
              <!-- So that another version of Spark replaces the files of this one. -->
              <stripVersion>true</stripVersion>
              <overWriteReleases>true</overWriteReleases>
              <prependGroupId>true</prependGroupId>
              <silent>true</silent>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <!-- Tests that run the jars on Spark. -->
      <plugin>
        <artifactId>maven-failsafe-plugin</artifactId>
        <version>3.5.4</version>
        <configuration>
          <useModulePath>false</useModulePath>
          <argLine>-XX:+UseSerialGC -XX:TieredStopAtLevel=1</argLine>
          <systemPropertyVariables>
            <calcert.version>${project.version}</calcert.version>
          </systemPropertyVariables>
        </configuration>
        <executions>
          <execution>
            <goals>
              <goal>integration-test</goal>
              <goal>verify</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
