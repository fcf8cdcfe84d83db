<?xml version="1.0" encoding="UTF-8"?>
<site>
    <feature id="org.pound.feature">
        <category name="pound"/>
    </feature>
    <category-def name="pound" label="Pound"/>
</site>
