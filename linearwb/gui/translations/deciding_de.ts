<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="de" sourcelanguage="en">
 <context>
  <name>LinearWB</name>
  <message>
   <source>Axis file</source>
   <translation>Achsdatei</translation>
  </message>
  <message>
   <source>CSV file</source>
   <translation>CSV-Datei</translation>
  </message>
  <message>
   <source>Export</source>
   <translation>Exportieren</translation>
  </message>
  <message>
   <source>Export to a spreadsheet</source>
   <translation>In eine Tabelle exportieren</translation>
  </message>
  <message>
   <source>Exported cells of '{0}' have been changed or moved, so it keeps its old figures. The new ones are in '{1}'.</source>
   <translation>In „{0}“ wurden exportierte Zellen geändert oder verschoben; dort bleiben die alten Werte. Die neuen stehen in „{1}“.</translation>
  </message>
  <message>
   <source>In use</source>
   <translation>Eingesetzt</translation>
  </message>
  <message>
   <source>It would need these ratings:</source>
   <translation>Dafür wären diese Tragzahlen nötig:</translation>
  </message>
  <message>
   <source>Life in km</source>
   <translation>Lebensdauer in km</translation>
  </message>
  <message>
   <source>Life in km, at most</source>
   <translation>Lebensdauer in km, höchstens</translation>
  </message>
  <message>
   <source>Limit</source>
   <translation>Grenze</translation>
  </message>
  <message>
   <source>Machine report</source>
   <translation>Maschinenbericht</translation>
  </message>
  <message>
   <source>Margin {0}, governed by: {1}</source>
   <translation>Reserve {0}, maßgebend: {1}</translation>
  </message>
  <message>
   <source>Margins</source>
   <translation>Reserven</translation>
  </message>
  <message>
   <source>Margins and warnings ({0})</source>
   <translation>Reserven und Warnungen ({0})</translation>
  </message>
  <message>
   <source>No program could open {0}</source>
   <translation>Kein Programm konnte {0} öffnen</translation>
  </message>
  <message>
   <source>Nothing was written. An earlier file is as it was.</source>
   <translation>Es wurde nichts geschrieben. Eine frühere Datei ist unverändert.</translation>
  </message>
  <message>
   <source>Payload</source>
   <translation>Nutzlast</translation>
  </message>
  <message>
   <source>Present design</source>
   <translation>Jetziger Stand</translation>
  </message>
  <message>
   <source>Put a snapshot of all axes' figures into a spreadsheet.</source>
   <translation>Eine Momentaufnahme der Werte aller Achsen in eine Tabelle schreiben.</translation>
  </message>
  <message>
   <source>Report</source>
   <translation>Bericht</translation>
  </message>
  <message>
   <source>Required life</source>
   <translation>Gefordert</translation>
  </message>
  <message>
   <source>Results snapshot</source>
   <translation>Momentaufnahme der Ergebnisse</translation>
  </message>
  <message>
   <source>See how far payload, acceleration, lx and ly can go.</source>
   <translation>Sehen, wie weit Nutzlast, Beschleunigung, lx und ly gehen können.</translation>
  </message>
  <message>
   <source>Select a part</source>
   <translation>Teil auswählen</translation>
  </message>
  <message>
   <source>Show more</source>
   <translation>Mehr zeigen</translation>
  </message>
  <message>
   <source>Snapshot of {0}. It does not follow the model: export again to renew it.</source>
   <translation>Momentaufnahme vom {0}. Sie folgt dem Modell nicht: zum Erneuern wieder exportieren.</translation>
  </message>
  <message>
   <source>Spreadsheet</source>
   <translation>Tabelle</translation>
  </message>
  <message>
   <source>The name '{0}' must end in {1}</source>
   <translation>Der Name „{0}“ muss auf {1} enden</translation>
  </message>
  <message>
   <source>The payload is</source>
   <translation>Die Nutzlast ist</translation>
  </message>
  <message>
   <source>The report is in {0}</source>
   <translation>Der Bericht liegt in {0}</translation>
  </message>
  <message>
   <source>These axes could not be calculated:</source>
   <translation>Diese Achsen ließen sich nicht berechnen:</translation>
  </message>
  <message>
   <source>This needs an axis that can be calculated.</source>
   <translation>Dafür muss sich die Achse berechnen lassen.</translation>
  </message>
  <message>
   <source>Try every catalogue part of this kind.</source>
   <translation>Jedes Katalogteil dieser Bauart durchrechnen.</translation>
  </message>
  <message>
   <source>Use</source>
   <translation>Einsetzen</translation>
  </message>
  <message>
   <source>What to change</source>
   <translation>Was sich ändern lässt</translation>
  </message>
  <message>
   <source>Write one report of all axes. Needs two or more.</source>
   <translation>Einen Bericht über alle Achsen schreiben (englisch). Braucht mindestens zwei.</translation>
  </message>
  <message>
   <source>Write the calculation report of the selected axis as HTML.</source>
   <translation>Den Berechnungsbericht der gewählten Achse als HTML schreiben (englisch).</translation>
  </message>
  <message>
   <source>Write the figures of all axes to a CSV file.</source>
   <translation>Die Werte aller Achsen in eine CSV-Datei schreiben.</translation>
  </message>
  <message>
   <source>Write the selected axis, to be checked without FreeCAD.</source>
   <translation>Die gewählte Achse schreiben, um sie ohne FreeCAD zu prüfen.</translation>
  </message>
  <message>
   <source>Written to {0}</source>
   <translation>Geschrieben nach {0}</translation>
  </message>
  <message>
   <source>chosen automatically</source>
   <translation>automatisch gewählt</translation>
  </message>
  <message>
   <source>{0} (now {1})</source>
   <translation>{0} (jetzt {1})</translation>
  </message>
  <message>
   <source>{0} in {1}</source>
   <translation>{0} in {1}</translation>
  </message>
 </context>
 <context>
  <name>LinearWB::Sentence</name>
  <message>
   <source> At best: {0}</source>
   <translation> Bestenfalls: {0}</translation>
  </message>
  <message>
   <source>'{0}' has no {1} to select a part for</source>
   <translation>„{0}“ hat keine Komponente ({1}), für die sich ein Teil auswählen ließe</translation>
  </message>
  <message>
   <source>, with warnings</source>
   <translation>, mit Warnungen</translation>
  </message>
  <message>
   <source>A spectrum has no accelerations.</source>
   <translation>Ein Kollektiv hat keine Beschleunigungen.</translation>
  </message>
  <message>
   <source>At best: {0}</source>
   <translation>Bestenfalls: {0}</translation>
  </message>
  <message>
   <source>Beyond it: {0}</source>
   <translation>Jenseits der Grenze: {0}</translation>
  </message>
  <message>
   <source>Every move is given ramps of this acceleration.</source>
   <translation>Jede Fahrt erhält Rampen mit dieser Beschleunigung.</translation>
  </message>
  <message>
   <source>How far each value can go, with the others as they are:</source>
   <translation>So weit kann jeder Wert gehen, wenn die anderen bleiben:</translation>
  </message>
  <message>
   <source>None {0} fits the layout.</source>
   <translation>Keines {0} passt in die Anordnung.</translation>
  </message>
  <message>
   <source>None {0} passes. The nearest is {1}. {2}</source>
   <translation>Keines {0} besteht. Am nächsten kommt {1!s}. {2}</translation>
  </message>
  <message>
   <source>Not fully rated: a life or safety given is an upper bound.</source>
   <translation>Nicht vollständig bewertet: Lebensdauer und Sicherheit sind Obergrenzen.</translation>
  </message>
  <message>
   <source>Nothing limits it.</source>
   <translation>Nichts begrenzt diesen Wert.</translation>
  </message>
  <message>
   <source>The axis has no guide.</source>
   <translation>Die Achse hat keine Führung.</translation>
  </message>
  <message>
   <source>The axis has no mass or force.</source>
   <translation>Die Achse hat weder Masse noch Kraft.</translation>
  </message>
  <message>
   <source>The axis requires no life or safety, so only the makers' limits are checked.</source>
   <translation>Die Achse fordert weder Lebensdauer noch Sicherheit; geprüft werden nur die Grenzen der Hersteller.</translation>
  </message>
  <message>
   <source>The force '{0}'.</source>
   <translation>Die Kraft „{0}“.</translation>
  </message>
  <message>
   <source>The hardest ramp, with all others in proportion.</source>
   <translation>Die steilste Rampe, alle anderen im gleichen Verhältnis.</translation>
  </message>
  <message>
   <source>The mass of '{0}'.</source>
   <translation>Die Masse von „{0}“.</translation>
  </message>
  <message>
   <source>The rest of the axis does not pass with {0}. {1}</source>
   <translation>Der Rest der Achse besteht mit {0!s} nicht. {1}</translation>
  </message>
  <message>
   <source>The spectrum has no thrust.</source>
   <translation>Das Kollektiv hat keine Axialkraft.</translation>
  </message>
  <message>
   <source>The spectrum's peak thrust, with every step in proportion.</source>
   <translation>Die größte Axialkraft des Kollektivs, alle Stufen im gleichen Verhältnis.</translation>
  </message>
  <message>
   <source>The spectrum's rpm are kept, so a screw of another lead moves at another speed.</source>
   <translation>Die Drehzahlen des Kollektivs bleiben; eine Spindel mit anderer Steigung fährt also mit anderer Geschwindigkeit.</translation>
  </message>
  <message>
   <source>The supports move about their middle; masses, forces and the drive stay.</source>
   <translation>Die Lagerstellen werden um ihre Mitte verschoben; Massen, Kräfte und Antrieb bleiben.</translation>
  </message>
  <message>
   <source>The supports stand in one row.</source>
   <translation>Die Lagerstellen stehen in einer Reihe.</translation>
  </message>
  <message>
   <source>Unloaded while it moves: its life is unbounded.</source>
   <translation>Während der Fahrt unbelastet: Die Lebensdauer ist unbegrenzt.</translation>
  </message>
  <message>
   <source>What is varied</source>
   <translation>Was verändert wird</translation>
  </message>
  <message>
   <source>With no cycle, the carriage is taken to speed up and brake all the time.</source>
   <translation>Ohne Zyklus wird angenommen, dass der Laufwagen ständig beschleunigt und bremst.</translation>
  </message>
  <message>
   <source>Your own {0} describe one part, and are not used.</source>
   <translation>Ihre eigenen Werte ({0!s}) beschreiben ein bestimmtes Teil und werden nicht verwendet.</translation>
  </message>
  <message>
   <source>assumption</source>
   <translation>Annahme</translation>
  </message>
  <message>
   <source>axis</source>
   <translation>Achse</translation>
  </message>
  <message>
   <source>cannot be written: {0}</source>
   <translation>lässt sich nicht schreiben: {0}</translation>
  </message>
  <message>
   <source>check: {0}</source>
   <translation>Nachweis: {0}</translation>
  </message>
  <message>
   <source>element</source>
   <translation>Element</translation>
  </message>
  <message>
   <source>governing check</source>
   <translation>maßgebender Nachweis</translation>
  </message>
  <message>
   <source>highest acceleration</source>
   <translation>höchste Beschleunigung</translation>
  </message>
  <message>
   <source>kind</source>
   <translation>Art</translation>
  </message>
  <message>
   <source>largest payload</source>
   <translation>größte Nutzlast</translation>
  </message>
  <message>
   <source>life [h]</source>
   <translation>Lebensdauer [h]</translation>
  </message>
  <message>
   <source>life [km]</source>
   <translation>Lebensdauer [km]</translation>
  </message>
  <message>
   <source>life [years]</source>
   <translation>Lebensdauer [Jahre]</translation>
  </message>
  <message>
   <source>machine hours [h]</source>
   <translation>Maschinenstunden [h]</translation>
  </message>
  <message>
   <source>mean load [N]</source>
   <translation>mittlere Last [N]</translation>
  </message>
  <message>
   <source>missing</source>
   <translation>fehlt</translation>
  </message>
  <message>
   <source>must end in .html or .csv</source>
   <translation>muss auf .html oder .csv enden</translation>
  </message>
  <message>
   <source>note</source>
   <translation>Hinweis</translation>
  </message>
  <message>
   <source>of the {0} parts of the family {1}</source>
   <translation>der {0} Teile dieser Bauart ({1})</translation>
  </message>
  <message>
   <source>peak load [N]</source>
   <translation>Höchstlast [N]</translation>
  </message>
  <message>
   <source>smallest lx</source>
   <translation>kleinstes lx</translation>
  </message>
  <message>
   <source>smallest ly</source>
   <translation>kleinstes ly</translation>
  </message>
  <message>
   <source>unit</source>
   <translation>Einheit</translation>
  </message>
  <message>
   <source>warning</source>
   <translation>Warnung</translation>
  </message>
  <message>
   <source>{0} It would need {1}.</source>
   <translation>{0} Nötig wären {1}.</translation>
  </message>
  <message>
   <source>{0} of the parts could not be judged, for want of an input.</source>
   <translation>{0} der Teile ließen sich nicht beurteilen, weil eine Angabe fehlt.</translation>
  </message>
  <message>
   <source>{0} {1} pass; the smallest come first.</source>
   <translation>{0} {1} bestehen; die kleinsten stehen oben.</translation>
  </message>
  <message>
   <source>{0}: parts for the {1}</source>
   <translation>{0!s}: Teile für {1}</translation>
  </message>
 </context>
</TS>
