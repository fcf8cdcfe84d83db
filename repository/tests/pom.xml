<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
    <modelVersion>4.0.0</modelVersion>
    <parent>
        <groupId>org.pound</groupId>
        <artifactId>org.pound.releng</artifactId>
        <version>0.1.0</version>
        <relativePath>../../releng</relativePath>
    </parent>

    <artifactId>org.pound.repository.tests</artifactId>
    <packaging>eclipse-repository</packaging>
    <name>Pound installation test</name>
    <description>Installs the feature from the update site into a plain workbench, which releng/test-packages starts</description>

    <build>
        <plugins>
            <plugin>
                <groupId>org.eclipse.tycho</groupId>
                <artifactId>tycho-p2-director-plugin</artifactId>
                <version>${tycho.version}</version>
                <executions>
                    <execution>
                        <id>products</id>
                        <goals>
                            <goal>materialize-products</goal>
                        </goals>
                    </execution>
                    <execution>
                        <id>install-feature</id>
                        <phase>integration-test</phase>
                        <goals>
                            <goal>director</goal>
                        </goals>
                        <configuration>
                            <repositories>${project.baseUri}../target/repository</repositories>
                            <installIUs>org.pound.feature.feature.group</installIUs>
                            <destination>${project.build.directory}/products/org.pound.plain/linux/gtk/x86_64</destination>
                            <profile>DefaultProfile</profile>
                        </configuration>
                    </execution>
                </executions>
            </plugin>
        </plugins>
    </build>
</project>
