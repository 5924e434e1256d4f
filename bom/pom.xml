<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <!-- It has no parent, so that importing it sets Firn's versions and no others. -->
  <groupId>dev.firn</groupId>
  <artifactId>firn-bom</artifactId>
  <version>0.1.0</version>
  <packaging>pom</packaging>
  <description>The versions of Firn's artifacts</description>

  <dependencyManagement>
    <dependencies>
      <dependency>
        <groupId>dev.firn</groupId>
        <artifactId>firn-core</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.firn</groupId>
        <artifactId>firn-kotlin</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.firn</groupId>
        <artifactId>firn-jackson2</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.firn</groupId>
        <artifactId>firn-jackson3</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.firn</groupId>
        <artifactId>firn-kotlinx-serialization</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.firn</groupId>
        <artifactId>firn-adapters</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.firn</groupId>
        <artifactId>firn-gson</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.firn</groupId>
        <artifactId>firn-moshi</artifactId>
        <version>${project.version}</version>
      </dependency>
    </dependencies>
  </dependencyManagement>
</project>
