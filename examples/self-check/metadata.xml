<?xml version="1.0" encoding="UTF-8"?>
<metadata>
  <name>savescope self-check</name>
  <directory>self-check</directory>
  <description>Checks savescope against the game in five steps, and writes what it saw to log.txt.</description>
  <version>1.0</version>
</metadata>
