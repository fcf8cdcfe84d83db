<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
    <modelVersion>4.0.0</modelVersion>
    <parent>
        <groupId>org.pound</groupId>
        <artifactId>pound</artifactId>
        <version>0.1.0</version>
    </parent>

    <artifactId>org.pound.results</artifactId>
    <name>Pound results</name>
    <description>Summaries, result files, tables and charts that the command line and the workbench share</description>

    <dependencies>
        <dependency>
            <groupId>org.pound</groupId>
            <artifactId>org.pound.engine</artifactId>
            <version>${project.version}</version>
        </dependency>
        <dependency>
            <groupId>com.google.code.gson</groupId>
            <artifactId>gson</artifactId>
        </dependency>
        <dependency>
            <groupId>org.apache.commons</groupId>
            <artifactId>commons-csv</artifactId>
        </dependency>
        <dependency>
            <groupId>org.junit.jupiter</groupId>
            <artifactId>junit-jupiter</artifactId>
            <scope>test</scope>
        </dependency>
    </dependencies>
</project>
