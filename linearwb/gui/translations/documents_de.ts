<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="de" sourcelanguage="en">
 <context>
  <name>LinearWB::Sentence</name>
  <message>
   <source>The payload '{0}' is no longer among the masses: choose the payload again.</source>
   <translation>Die Nutzlast „{0}“ gehört nicht mehr zu den Massen: Wählen Sie die Nutzlast neu.</translation>
  </message>
 </context>
</TS>
