<?xml version="1.0" encoding="UTF-8"?>
<!-- Runs Xtext's generator, unless src-gen is newer than the grammar. -->
<project default="generate">
    <property name="sources" location="src/main/java/org/pound/dsl"/>
    <property name="stamp" location="src-gen/.generated"/>
    <uptodate property="current" targetfile="${stamp}">
        <srcfiles dir="${sources}" includes="*.xtext,*.mwe2"/>
        <srcfiles dir="src/build/java"/>
    </uptodate>

    <target name="generate" unless="current">
        <delete dir="src-gen"/>
        <mkdir dir="src-gen"/>
        <delete dir="target/build-classes"/>
        <mkdir dir="target/build-classes"/>
        <javac srcdir="src/build/java" destdir="target/build-classes" classpathref="maven.plugin.classpath"
               release="17" encoding="UTF-8" includeantruntime="false">
            <compilerarg value="-proc:none"/>
        </javac>
        <java classname="org.eclipse.emf.mwe2.launch.runtime.Mwe2Launcher" classpathref="maven.plugin.classpath"
              fork="true" failonerror="true" dir="${basedir}">
            <jvmarg line="-XX:TieredStopAtLevel=1 -XX:+UseSerialGC"/>
            <classpath location="src/main/java"/>
            <classpath location="target/build-classes"/>
            <arg value="org.pound.dsl.GeneratePound"/>
            <arg value="-p"/>
            <arg value="root=${basedir}"/>
        </java>
        <touch file="${stamp}"/>
    </target>
</project>
