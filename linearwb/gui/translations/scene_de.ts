<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="de" sourcelanguage="en">
 <context>
  <name>App::Property</name>
  <message>
   <source>Colour each support by its margin</source>
   <translation>Jede Lagerstelle nach ihrer Reserve einfärben</translation>
  </message>
  <message>
   <source>Dimension lines for lx, ly and lc</source>
   <translation>Maßlinien für lx, ly und lc</translation>
  </message>
  <message>
   <source>Load, life and safety at each support</source>
   <translation>Last, Lebensdauer und Sicherheit an jeder Lagerstelle</translation>
  </message>
  <message>
   <source>The centroid of the moving mass</source>
   <translation>Der Schwerpunkt der bewegten Masse</translation>
  </message>
  <message>
   <source>The force and moment that each support exerts on the carriage</source>
   <translation>Kraft und Moment, die jede Lagerstelle auf den Laufwagen ausübt</translation>
  </message>
  <message>
   <source>The key to the colours and the arrows</source>
   <translation>Die Erklärung der Farben und Pfeile</translation>
  </message>
  <message>
   <source>The phase of the cycle that the arrows show</source>
   <translation>Die Phase des Zyklus, die die Pfeile zeigen</translation>
  </message>
  <message>
   <source>Weight, drive and applied forces</source>
   <translation>Gewicht, Antrieb und äußere Kräfte</translation>
  </message>
 </context>
 <context>
  <name>LinearWB</name>
  <message>
   <source>0.5</source>
   <translation>0,5</translation>
  </message>
  <message>
   <source>1 to {margin}</source>
   <translation>1 bis {margin}</translation>
  </message>
  <message>
   <source>3D view</source>
   <translation>3D-Ansicht</translation>
  </message>
  <message>
   <source>A moving part has no mass</source>
   <translation>Ein bewegtes Teil hat keine Masse</translation>
  </message>
  <message>
   <source>Arrows</source>
   <translation>Pfeile</translation>
  </message>
  <message>
   <source>Browse…</source>
   <translation>Durchsuchen…</translation>
  </message>
  <message>
   <source>Cancel</source>
   <translation>Abbrechen</translation>
  </message>
  <message>
   <source>Centroid</source>
   <translation>Schwerpunkt</translation>
  </message>
  <message>
   <source>Dimensions</source>
   <translation>Maße</translation>
  </message>
  <message>
   <source>Folder</source>
   <translation>Ordner</translation>
  </message>
  <message>
   <source>For parts with no material. Leave it empty to assume none.</source>
   <translation>Für Teile ohne Werkstoff. Bleibt das Feld leer, wird keine angenommen.</translation>
  </message>
  <message>
   <source>General</source>
   <translation>Allgemein</translation>
  </message>
  <message>
   <source>In this phase</source>
   <translation>In dieser Phase</translation>
  </message>
  <message>
   <source>Inertia</source>
   <translation>Massenkraft</translation>
  </message>
  <message>
   <source>Its YAML and CSV files join the catalogue, as do those in {folder}.</source>
   <translation>Seine YAML- und CSV-Dateien ergänzen den Katalog, ebenso die in {folder}.</translation>
  </message>
  <message>
   <source>Labels</source>
   <translation>Beschriftungen</translation>
  </message>
  <message>
   <source>Layers that a new axis shows:</source>
   <translation>Ebenen, die eine neue Achse zeigt:</translation>
  </message>
  <message>
   <source>Legend</source>
   <translation>Legende</translation>
  </message>
  <message>
   <source>Load</source>
   <translation>Last</translation>
  </message>
  <message>
   <source>Margin</source>
   <translation>Reserve</translation>
  </message>
  <message>
   <source>Margin colours</source>
   <translation>Farben nach Reserve</translation>
  </message>
  <message>
   <source>Safety</source>
   <translation>Sicherheit</translation>
  </message>
  <message>
   <source>Select an axis to see all of it</source>
   <translation>Achse auswählen, um alles zu sehen</translation>
  </message>
  <message>
   <source>Support forces</source>
   <translation>Lagerkräfte</translation>
  </message>
  <message>
   <source>Text size of the labels</source>
   <translation>Schriftgröße der Beschriftungen</translation>
  </message>
  <message>
   <source>There is no such folder. Give its whole path.</source>
   <translation>Diesen Ordner gibt es nicht. Geben Sie den vollständigen Pfad an.</translation>
  </message>
  <message>
   <source>Torque</source>
   <translation>Drehmoment</translation>
  </message>
  <message>
   <source>Weight</source>
   <translation>Gewicht</translation>
  </message>
  <message>
   <source>Weight, drive and applied forces</source>
   <translation>Gewicht, Antrieb und äußere Kräfte</translation>
  </message>
  <message>
   <source>Worst phase</source>
   <translation>Ungünstigste Phase</translation>
  </message>
  <message>
   <source>Your own parts</source>
   <translation>Eigene Teile</translation>
  </message>
  <message>
   <source>not fully checked</source>
   <translation>nicht vollständig geprüft</translation>
  </message>
  <message>
   <source>under 1: fails</source>
   <translation>unter 1: nicht erfüllt</translation>
  </message>
  <message>
   <source>{axis}: no result</source>
   <translation>{axis}: kein Ergebnis</translation>
  </message>
  <message>
   <source>{margin} or more</source>
   <translation>{margin} oder mehr</translation>
  </message>
 </context>
 <context>
  <name>LinearWB::Sentence</name>
  <message>
   <source>Drive</source>
   <translation>Antrieb</translation>
  </message>
  <message>
   <source>Life</source>
   <translation>Lebensdauer</translation>
  </message>
  <message>
   <source>Screw</source>
   <translation>Gewindetrieb</translation>
  </message>
  <message>
   <source>Thrust</source>
   <translation>Axialkraft</translation>
  </message>
 </context>
</TS>
