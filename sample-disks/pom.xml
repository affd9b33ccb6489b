<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>edison</groupId>
    <artifactId>edison-workbench</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>sample-disks</artifactId>
  <description>The texts of the Edison system, the examples, and the diskettes made of them.</description>

  <dependencies>
    <dependency>
      <groupId>edison</groupId>
      <artifactId>compiler</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <resource>
        <directory>system</directory>
        <targetPath>edison/disks/system</targetPath>
      </resource>
      <resource>
        <directory>examples</directory>
        <targetPath>edison/disks/examples</targetPath>
      </resource>
    </resources>
    <plugins>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>exec-maven-plugin</artifactId>
        <executions>
          <execution>
            <id>build-disks</id>
            <phase>compile</phase>
            <goals>
              <goal>java</goal>
            </goals>
            <configuration>
              <mainClass>edison.disks.build.BuildDisks</mainClass>
              <arguments>
                <argument>${project.basedir}</argument>
                <argument>${project.build.outputDirectory}</argument>
              </arguments>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
