<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="de" sourcelanguage="en">
 <context>
  <name>App::Property</name>
  <message>
   <source>A ghost of the carriages in the pose that is worst for the guide</source>
   <translation>Ein Schattenbild der Laufwagen in der für die Führung ungünstigsten Stellung</translation>
  </message>
  <message>
   <source>Life in the worst pose, in km</source>
   <translation>Lebensdauer in der ungünstigsten Stellung, in km</translation>
  </message>
  <message>
   <source>Life of the guide and the screw in the worst pose, in km</source>
   <translation>Lebensdauer von Führung und Spindel in der ungünstigsten Stellung, in km</translation>
  </message>
  <message>
   <source>Peak equivalent load in any pose, in N</source>
   <translation>Größte äquivalente Last aller Stellungen, in N</translation>
  </message>
  <message>
   <source>Static safety in the worst pose</source>
   <translation>Statische Tragsicherheit in der ungünstigsten Stellung</translation>
  </message>
  <message>
   <source>The lowest static safety in any pose</source>
   <translation>Die kleinste statische Tragsicherheit aller Stellungen</translation>
  </message>
 </context>
 <context>
  <name>LinearWB</name>
  <message>
   <source>A carried axis weighs these parts. Set them in: {axes}</source>
   <translation>Diese Teile wiegt eine mitgeführte Achse. Ändern Sie sie in: {axes}</translation>
  </message>
  <message>
   <source>Any phase of this axis can meet any phase of the others. The worst meeting counts for static safety, and each for life as often as chance makes it.</source>
   <translation>Jede Phase dieser Achse kann auf jede Phase der anderen treffen. Der ungünstigste Fall zählt für die statische Tragsicherheit, jeder Fall nach seiner Häufigkeit für die Lebensdauer.</translation>
  </message>
  <message>
   <source>Arrows: as the model stands</source>
   <translation>Pfeile: in der Stellung des Modells</translation>
  </message>
  <message>
   <source>Axis {axis}: {source}</source>
   <translation>Achse {axis}: {source}</translation>
  </message>
  <message>
   <source>Choose a trace</source>
   <translation>Messschrieb wählen</translation>
  </message>
  <message>
   <source>Each axis has its own setting.</source>
   <translation>Jede Achse hat ihre eigene Einstellung.</translation>
  </message>
  <message>
   <source>Each figure is the worst over all poses.</source>
   <translation>Jeder Wert ist der ungünstigste aller Stellungen.</translation>
  </message>
  <message>
   <source>Empty a field to take {low} to {high} again. Source: {source}.</source>
   <translation>Leeren Sie ein Feld, damit wieder {low} bis {high} gilt. Quelle: {source}.</translation>
  </message>
  <message>
   <source>File of time and position or speed</source>
   <translation>Datei mit Zeit und Weg oder Geschwindigkeit</translation>
  </message>
  <message>
   <source>From and to, along x from where it stands</source>
   <translation>Von und bis, entlang x ab der jetzigen Stellung</translation>
  </message>
  <message>
   <source>From the model: {source}. Real end stops are usually nearer.</source>
   <translation>Aus dem Modell: {source}. Echte Endanschläge liegen meist näher.</translation>
  </message>
  <message>
   <source>From, along −x</source>
   <translation>Von, in Richtung −x</translation>
  </message>
  <message>
   <source>Ghost of the worst pose</source>
   <translation>Schattenbild der ungünstigsten Stellung</translation>
  </message>
  <message>
   <source>Give both ends.</source>
   <translation>Geben Sie beide Enden an.</translation>
  </message>
  <message>
   <source>In its worst pose:</source>
   <translation>Ungünstigste Stellung:</translation>
  </message>
  <message>
   <source>Its force acts along</source>
   <translation>Richtung der Kraft</translation>
  </message>
  <message>
   <source>Its force acts at, in the axis frame</source>
   <translation>Angriffspunkt der Kraft, im Achssystem</translation>
  </message>
  <message>
   <source>Load in the worst pose, {0}</source>
   <translation>Last, ungünstigste Stellung, {0}</translation>
  </message>
  <message>
   <source>Lowest static safety of the guide: {pose}</source>
   <translation>Kleinste statische Tragsicherheit der Führung: {pose}</translation>
  </message>
  <message>
   <source>Machine</source>
   <translation>Maschine</translation>
  </message>
  <message>
   <source>Margin in the worst pose</source>
   <translation>Reserve in ungünstigster Stellung</translation>
  </message>
  <message>
   <source>No axis has a life to compare.</source>
   <translation>Keine Achse hat eine Lebensdauer zum Vergleich.</translation>
  </message>
  <message>
   <source>Of the total, {axis} moves {mass}.</source>
   <translation>Davon bewegt {axis} {mass}.</translation>
  </message>
  <message>
   <source>Of what is rated: {sentence}</source>
   <translation>Soweit nachgewiesen: {sentence}</translation>
  </message>
  <message>
   <source>One cycle as a CSV table, with units in its header: time [s], position [mm]. A speed may replace the position. Acceleration and force are optional.</source>
   <translation>Ein Zyklus als CSV-Tabelle, mit Einheiten in der Kopfzeile: Zeit [s], Weg [mm]. Statt des Wegs geht auch die Geschwindigkeit. Beschleunigung und Kraft sind optional.</translation>
  </message>
  <message>
   <source>Poses</source>
   <translation>Stellungen</translation>
  </message>
  <message>
   <source>Range</source>
   <translation>Verfahrbereich</translation>
  </message>
  <message>
   <source>Shortest life of the guide: {pose}</source>
   <translation>Kürzeste Lebensdauer der Führung: {pose}</translation>
  </message>
  <message>
   <source>Tables (*.csv *.tsv *.txt);;All files (*)</source>
   <translation>Tabellen (*.csv *.tsv *.txt);;Alle Dateien (*)</translation>
  </message>
  <message>
   <source>The machine's axes move</source>
   <translation>Die Achsen der Maschine fahren</translation>
  </message>
  <message>
   <source>The model gives no range. It matters if the rails travel or another axis carries this one; until you give it, the cycle's travel is used.</source>
   <translation>Das Modell gibt keinen Verfahrbereich her. Er zählt, wenn die Schienen fahren oder eine andere Achse diese trägt; bis Sie ihn angeben, gilt der Weg des Zyklus.</translation>
  </message>
  <message>
   <source>This axis rests while another speeds up or brakes. That counts for its static safety, but not for its life.</source>
   <translation>Diese Achse steht, während eine andere beschleunigt oder bremst. Das zählt für ihre statische Tragsicherheit, nicht für ihre Lebensdauer.</translation>
  </message>
  <message>
   <source>This phase and pose</source>
   <translation>Diese Phase und Stellung</translation>
  </message>
  <message>
   <source>To, along +x</source>
   <translation>Bis, in Richtung +x</translation>
  </message>
  <message>
   <source>Trace: logged motion from a file</source>
   <translation>Messschrieb aus einer Datei</translation>
  </message>
  <message>
   <source>What fails first is not known: no current result for {axes}.</source>
   <translation>Was zuerst ausfällt, ist unbekannt: kein aktuelles Ergebnis für {axes}.</translation>
  </message>
  <message>
   <source>Worst pose: {pose}</source>
   <translation>Ungünstigste Stellung: {pose}</translation>
  </message>
  <message>
   <source>Write three lengths: x; y; z.</source>
   <translation>Schreiben Sie drei Längen: x; y; z.</translation>
  </message>
  <message>
   <source>at the same time</source>
   <translation>gleichzeitig</translation>
  </message>
  <message>
   <source>one after the other</source>
   <translation>nacheinander</translation>
  </message>
  <message>
   <source>{element} in {axis} fails first: {life}.</source>
   <translation>{element} in {axis} fällt zuerst aus: {life}.</translation>
  </message>
  <message>
   <source>{element} in {axis} has the shortest life by distance: {life}. Not every axis has a cycle.</source>
   <translation>{element} in {axis} hat die kürzeste Laufstrecke: {life}. Nicht jede Achse hat einen Zyklus.</translation>
  </message>
  <message>
   <source>{element} is shortest-lived</source>
   <translation>{element} hält am kürzesten</translation>
  </message>
  <message>
   <source>{text} (worst pose)</source>
   <translation>{text} (ungünstigste Stellung)</translation>
  </message>
 </context>
 <context>
  <name>LinearWB::Sentence</name>
  <message>
   <source>'{0}' and '{1}' are both a {2}</source>
   <translation>„{0}“ und „{1}“ stehen beide für {2}</translation>
  </message>
  <message>
   <source>'{0}' fails. {1}</source>
   <translation>„{0}“ besteht nicht. {1}</translation>
  </message>
  <message>
   <source>'{0}' has no range: it moves as far as its cycle takes it from the given position.</source>
   <translation>„{0}“ hat keinen Verfahrbereich: Sie fährt ab der gegebenen Stellung so weit wie ihr Zyklus.</translation>
  </message>
  <message>
   <source>'{0}' is incomplete. {1}</source>
   <translation>„{0}“ ist unvollständig. {1}</translation>
  </message>
  <message>
   <source>'{0}' needs a range: only its given position is calculated.</source>
   <translation>„{0}“ braucht einen Verfahrbereich: Nur ihre gegebene Stellung wird berechnet.</translation>
  </message>
  <message>
   <source>'{0}' needs a unit, as in '{1}'</source>
   <translation>„{0}“ braucht eine Einheit, etwa „{1}“</translation>
  </message>
  <message>
   <source>, with </source>
   <translation>, mit </translation>
  </message>
  <message>
   <source>, with {0}</source>
   <translation>, mit {0}</translation>
  </message>
  <message>
   <source>A table of logged motion, from this file's folder</source>
   <translation>Eine Tabelle der aufgezeichneten Bewegung, ab dem Ordner dieser Datei</translation>
  </message>
  <message>
   <source>Every axis that it carries passes.</source>
   <translation>Jede mitgeführte Achse besteht.</translation>
  </message>
  <message>
   <source>How far the carriage can move from here</source>
   <translation>Wie weit der Laufwagen von hier aus fahren kann</translation>
  </message>
  <message>
   <source>It is stacked with '{0}', which is broken: {1}</source>
   <translation>Sie bildet eine Maschine mit der fehlerhaften Achse „{0}“: {1}</translation>
  </message>
  <message>
   <source>Its travel, in this axis's frame</source>
   <translation>Ihre Fahrtrichtung im System dieser Achse</translation>
  </message>
  <message>
   <source>Its x</source>
   <translation>Ihr x</translation>
  </message>
  <message>
   <source>Its z; +z if not given</source>
   <translation>Ihr z; ohne Angabe +z</translation>
  </message>
  <message>
   <source>Of the trace's columns, these are not used: {0}.</source>
   <translation>Diese Spalten des Messschriebs werden nicht verwendet: {0!s}.</translation>
  </message>
  <message>
   <source>Of what is rated, </source>
   <translation>Soweit nachgewiesen, </translation>
  </message>
  <message>
   <source>The axes move at the same time (overlap: together): every acceleration of {0} can meet every phase of this axis. The worst meeting counts for static safety, and each counts for life as often as chance makes it.</source>
   <translation>Die Achsen fahren gleichzeitig (overlap: together): Jede Beschleunigung von {0!s} kann auf jede Phase dieser Achse treffen. Der ungünstigste Fall zählt für die statische Tragsicherheit, jeder Fall nach seiner Häufigkeit für die Lebensdauer.</translation>
  </message>
  <message>
   <source>The axes move one at a time (overlap: apart): the accelerations of {0} act while this axis rests, and count for its static safety but not its life.</source>
   <translation>Die Achsen fahren nacheinander (overlap: apart): Die Beschleunigungen von {0!s} wirken, während diese Achse steht, und zählen für ihre statische Tragsicherheit, nicht für ihre Lebensdauer.</translation>
  </message>
  <message>
   <source>The axes on which this one rides</source>
   <translation>Die Achsen, auf denen diese mitfährt</translation>
  </message>
  <message>
   <source>The axes that ride on the carriage</source>
   <translation>Die Achsen, die auf dem Laufwagen mitfahren</translation>
  </message>
  <message>
   <source>The cycle's stroke is longer than the axis's range.</source>
   <translation>Der Hub des Zyklus ist länger als der Verfahrbereich der Achse.</translation>
  </message>
  <message>
   <source>The direction of the trace's force; +x if not given</source>
   <translation>Die Richtung der Kraft des Messschriebs; ohne Angabe +x</translation>
  </message>
  <message>
   <source>The life is that of staying in the worst pose for good. The carried axes' drives are taken to ride on this carriage.</source>
   <translation>Die Lebensdauer gilt für dauernden Betrieb in der ungünstigsten Stellung. Die Antriebe der mitgeführten Achsen fahren laut Annahme auf diesem Laufwagen mit.</translation>
  </message>
  <message>
   <source>The origin of its frame</source>
   <translation>Der Ursprung ihres Systems</translation>
  </message>
  <message>
   <source>The rails travel, so the overhang changes: the life is that of every phase spread evenly over the range, and the peak is that of the worst phase at the worst end.</source>
   <translation>Die Schienen fahren, also ändert sich die Auskragung: Für die Lebensdauer wird jede Phase gleichmäßig über den Verfahrbereich verteilt, die Spitze ist die der ungünstigsten Phase am ungünstigsten Ende.</translation>
  </message>
  <message>
   <source>The range of '{0}', {1} to {2} mm, is taken from {3}.</source>
   <translation>Der Verfahrbereich von „{0}“ ist {1} bis {2} mm (Quelle: {3}).</translation>
  </message>
  <message>
   <source>The trace reaches {0} and {1}, which is unlikely. Check its units, and look for a jump in it.</source>
   <translation>Der Messschrieb erreicht {0} und {1}, was unwahrscheinlich ist. Prüfen Sie die Einheiten und suchen Sie nach einem Sprung.</translation>
  </message>
  <message>
   <source>The trace's force has no force_at: it acts on the carriage at the middle of the supports.</source>
   <translation>Die Kraft des Messschriebs hat kein force_at: Sie greift in der Mitte der Lagerstellen am Laufwagen an.</translation>
  </message>
  <message>
   <source>Where the trace's force acts</source>
   <translation>Wo die Kraft des Messschriebs angreift</translation>
  </message>
  <message>
   <source>Whether the axes move at the same time</source>
   <translation>Ob die Achsen gleichzeitig fahren</translation>
  </message>
  <message>
   <source>Worst pose</source>
   <translation>Ungünstigste Stellung</translation>
  </message>
  <message>
   <source>a machine has at most {0} axes</source>
   <translation>eine Maschine hat höchstens {0} Achsen</translation>
  </message>
  <message>
   <source>a slider joint's limits</source>
   <translation>Grenzen eines Schubgelenks</translation>
  </message>
  <message>
   <source>a time and a position or speed, such as 'time [s], position [mm]'</source>
   <translation>Zeit und Weg oder Geschwindigkeit, etwa „Zeit [s], Weg [mm]“</translation>
  </message>
  <message>
   <source>as it stands</source>
   <translation>in der jetzigen Stellung</translation>
  </message>
  <message>
   <source>at its worst</source>
   <translation>im ungünstigsten Fall</translation>
  </message>
  <message>
   <source>at rest, with {0} at {1} m/s²</source>
   <translation>im Stillstand, mit {0!s} bei {1} m/s²</translation>
  </message>
  <message>
   <source>carriage: {0} carry each other, which cannot be. Take the lower axis's supports and rails out of the upper one's carriage.</source>
   <translation>Laufwagen: {0!s} tragen einander, was nicht sein kann. Nehmen Sie die Lagerstellen und Schienen der unteren Achse aus dem Laufwagen der oberen.</translation>
  </message>
  <message>
   <source>carries itself</source>
   <translation>trägt sich selbst</translation>
  </message>
  <message>
   <source>carry each other</source>
   <translation>tragen einander</translation>
  </message>
  <message>
   <source>fails first</source>
   <translation>fällt zuerst aus</translation>
  </message>
  <message>
   <source>from {0} s to {1} s</source>
   <translation>von {0} s bis {1} s</translation>
  </message>
  <message>
   <source>goes with a trace</source>
   <translation>gehört zu einem Messschrieb</translation>
  </message>
  <message>
   <source>has more than the limit of {0} lines</source>
   <translation>hat mehr als die zulässigen {0} Zeilen</translation>
  </message>
  <message>
   <source>has the shortest life by distance (not every axis has a cycle)</source>
   <translation>hat die kürzeste Laufstrecke (nicht jede Achse hat einen Zyklus)</translation>
  </message>
  <message>
   <source>is [min, max], and its first value is the larger</source>
   <translation>ist [min, max], aber der erste Wert ist der größere</translation>
  </message>
  <message>
   <source>is missing from every axis: there is nothing to calculate</source>
   <translation>fehlt in jeder Achse: Es gibt nichts zu berechnen</translation>
  </message>
  <message>
   <source>is missing, and cannot be +z</source>
   <translation>fehlt und kann nicht +z sein</translation>
  </message>
  <message>
   <source>machine hours</source>
   <translation>Maschinenstunden</translation>
  </message>
  <message>
   <source>mass: the one set for '{0}' covers parts that a carried axis moves, and others. Set their masses apart.</source>
   <translation>Masse: Die für „{0}“ gesetzte umfasst Teile einer mitgeführten Achse und andere. Setzen Sie deren Massen getrennt.</translation>
  </message>
  <message>
   <source>must be square to its travel</source>
   <translation>muss senkrecht zu ihrer Fahrtrichtung stehen</translation>
  </message>
  <message>
   <source>needs at least {0} rows of numbers</source>
   <translation>braucht mindestens {0} Zeilen mit Zahlen</translation>
  </message>
  <message>
   <source>position</source>
   <translation>Weg</translation>
  </message>
  <message>
   <source>support at its worst</source>
   <translation>Lagerstelle im ungünstigsten Fall</translation>
  </message>
  <message>
   <source>the axis never moves in the trace</source>
   <translation>die Achse bewegt sich im Messschrieb nie</translation>
  </message>
  <message>
   <source>the cycles and poses of '{0}' and the other axes combine to {1} load cases, and the limit is {2}; shorten a cycle to the moves that differ</source>
   <translation>die Zyklen und Stellungen von „{0}“ und den anderen Achsen ergeben {1} Lastfälle, die Grenze ist {2}; kürzen Sie einen Zyklus auf die Bewegungen, die sich unterscheiden</translation>
  </message>
  <message>
   <source>the rails' length</source>
   <translation>Länge der Schienen</translation>
  </message>
  <message>
   <source>the trace</source>
   <translation>der Messschrieb</translation>
  </message>
  <message>
   <source>the {0} {1} is no real number</source>
   <translation>{0} {1} ist kein möglicher Wert</translation>
  </message>
  <message>
   <source>there is a gap while the axis moves</source>
   <translation>es gibt eine Lücke, während die Achse fährt</translation>
  </message>
  <message>
   <source>there is a gap: the cell is empty</source>
   <translation>es gibt eine Lücke: Die Zelle ist leer</translation>
  </message>
  <message>
   <source>time runs backwards</source>
   <translation>die Zeit läuft rückwärts</translation>
  </message>
  <message>
   <source>time stands still</source>
   <translation>die Zeit steht still</translation>
  </message>
  <message>
   <source>two axes are named '{0}'</source>
   <translation>zwei Achsen heißen „{0}“</translation>
  </message>
  <message>
   <source>{0} That is with {1}.</source>
   <translation>{0} Das gilt mit {1}.</translation>
  </message>
  <message>
   <source>{0} at {1}</source>
   <translation>{0!s} bei {1}</translation>
  </message>
  <message>
   <source>{0} at {1} m/s²</source>
   <translation>{0!s} bei {1} m/s²</translation>
  </message>
  <message>
   <source>{0} in '{1}'</source>
   <translation>{0} in „{1}“</translation>
  </message>
  <message>
   <source>{0} to {1} s</source>
   <translation>{0} bis {1} s</translation>
  </message>
  <message>
   <source>{0} {1}, which cannot be</source>
   <translation>{0!s} {1}, was nicht sein kann</translation>
  </message>
  <message>
   <source>{0}, with {1}</source>
   <translation>{0}, mit {1}</translation>
  </message>
  <message>
   <source>{0}: '{1}' starts from the document's folder: save it first.</source>
   <translation>{0}: „{1}“ geht vom Ordner des Dokuments aus: Speichern Sie es zuerst.</translation>
  </message>
  <message>
   <source>{0}: it points from the carried axis's rail to its carriage</source>
   <translation>{0}: Es zeigt von der Schiene der mitgeführten Achse zu ihrem Laufwagen</translation>
  </message>
  <message>
   <source>{0}in {1}, {2} {3}: {4}.</source>
   <translation>{0}in {1}, {2} {3}: {4}.</translation>
  </message>
 </context>
</TS>
