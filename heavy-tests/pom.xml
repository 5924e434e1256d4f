<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.firn</groupId>
    <artifactId>firn-parent</artifactId>
    <version>0.2.0</version>
  </parent>
  <artifactId>firn-heavy-tests</artifactId>
  <packaging>pom</packaging>
  <description>Tests against real frameworks, each on a class path of its own</description>

  <properties>
    <maven.install.skip>true</maven.install.skip>
    <maven.deploy.skip>true</maven.deploy.skip>
  </properties>

  <modules>
    <module>android</module>
    <module>boot4</module>
    <module>flink</module>
    <module>limits</module>
    <module>migration</module>
    <module>mongodb</module>
    <module>recipes</module>
    <module>spark</module>
  </modules>
</project>
