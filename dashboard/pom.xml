<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.spillover</groupId>
    <artifactId>spillover-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>spillover-dashboard</artifactId>
  <description>The dashboard's static files, bundled with no Node.js. The results service serves them.</description>

  <build>
    <plugins>
      <!-- esbuild writes beside its sources, so it is given a copy. -->
      <plugin>
        <artifactId>maven-resources-plugin</artifactId>
        <executions>
          <execution>
            <id>copy-web-sources</id>
            <phase>generate-sources</phase>
            <goals>
              <goal>copy-resources</goal>
            </goals>
            <configuration>
              <outputDirectory>${project.build.directory}/web</outputDirectory>
              <resources>
                <resource>
                  <directory>src/main/web</directory>
                </resource>
              </resources>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <!-- Version 1 carries esbuild for every platform; version 2 would download a JavaScript runtime too. -->
      <plugin>
        <groupId>io.mvnpm</groupId>
        <artifactId>esbuild-maven-plugin</artifactId>
        <version>1.0.0</version>
        <executions>
          <execution>
            <goals>
              <goal>esbuild</goal>
            </goals>
          </execution>
        </executions>
        <configuration>
          <sourceDirectory>target/web</sourceDirectory>
          <entryPoint>dashboard.ts</entryPoint>
          <nodeModules>target/node_modules</nodeModules>
          <outputDirectory>target/classes/META-INF/resources/assets</outputDirectory>
        </configuration>
        <!-- The versions of package-lock.json. Each is listed, because their own dependencies are version ranges. -->
        <dependencies>
          <dependency>
            <groupId>org.mvnpm</groupId>
            <artifactId>lit</artifactId>
            <version>3.3.3</version>
            <exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions>
          </dependency>
          <dependency>
            <groupId>org.mvnpm</groupId>
            <artifactId>lit-html</artifactId>
            <version>3.3.3</version>
            <exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions>
          </dependency>
          <dependency>
            <groupId>org.mvnpm</groupId>
            <artifactId>lit-element</artifactId>
            <version>4.2.2</version>
            <exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions>
          </dependency>
          <dependency>
            <groupId>org.mvnpm.at.lit</groupId>
            <artifactId>reactive-element</artifactId>
            <version>2.1.2</version>
            <exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions>
          </dependency>
          <dependency>
            <groupId>org.mvnpm</groupId>
            <artifactId>echarts</artifactId>
            <version>6.0.0</version>
            <exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions>
          </dependency>
          <dependency>
            <groupId>org.mvnpm</groupId>
            <artifactId>zrender</artifactId>
            <version>6.0.0</version>
            <exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions>
          </dependency>
          <dependency>
            <groupId>org.mvnpm</groupId>
            <artifactId>tslib</artifactId>
            <version>2.3.0</version>
          </dependency>
          <dependency>
            <groupId>org.mvnpm</groupId>
            <artifactId>yaml</artifactId>
            <version>2.8.2</version>
          </dependency>
        </dependencies>
      </plugin>
    </plugins>
  </build>
</project>
