<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.pound.feature" label="Pound" version="0.1.0" provider-name="Pound">
    <description>Models and analyses seismic pounding between neighbouring buildings.</description>
    <plugin id="org.pound.engine" version="0.0.0"/>
    <plugin id="org.pound.results" version="0.0.0"/>
    <plugin id="org.pound.dsl" version="0.0.0"/>
    <plugin id="org.pound.dsl.ui" version="0.0.0"/>
    <plugin id="org.pound.diagrams" version="0.0.0"/>
</feature>
