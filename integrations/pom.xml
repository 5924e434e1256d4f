<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.firn</groupId>
    <artifactId>firn-parent</artifactId>
    <version>0.2.0</version>
  </parent>
  <artifactId>firn-integrations</artifactId>
  <packaging>pom</packaging>
  <description>Lists the adapters</description>

  <properties>
    <maven.install.skip>true</maven.install.skip>
    <maven.deploy.skip>true</maven.deploy.skip>
  </properties>

  <modules>
    <module>../twin-harness</module>
    <module>adapters</module>
    <module>jackson2</module>
    <module>jackson3</module>
    <module>kotlinx-serialization</module>
    <module>gson</module>
    <module>moshi</module>
    <module>kryo</module>
    <module>spring-boot</module>
    <module>migrate</module>
  </modules>
</project>
