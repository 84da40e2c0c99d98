<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="de" sourcelanguage="en">
 <context>
  <name>LinearWB</name>
  <message>
   <source>'{0}' is ambiguous: write {1} or {2}.</source>
   <translation>'{0}' ist mehrdeutig: Schreiben Sie {1} oder {2}.</translation>
  </message>
  <message>
   <source>(service: not given)</source>
   <translation>(Einsatz: nicht angegeben)</translation>
  </message>
  <message>
   <source>(vibration: judged from the motion)</source>
   <translation>(Schwingungen: nach der Bewegung)</translation>
  </message>
  <message>
   <source>Acceleration</source>
   <translation>Beschleunigung</translation>
  </message>
  <message>
   <source>Add the move that returns to the start</source>
   <translation>Die Bewegung zurück zum Start hinzufügen</translation>
  </message>
  <message>
   <source>Allowed screw speed</source>
   <translation>Zulässige Drehzahl</translation>
  </message>
  <message>
   <source>An expression gives this. Typing a value replaces it.</source>
   <translation>Ein Ausdruck bestimmt diesen Wert. Eine Eingabe ersetzt ihn.</translation>
  </message>
  <message>
   <source>Another row has this name.</source>
   <translation>Eine andere Zeile hat diesen Namen.</translation>
  </message>
  <message>
   <source>Back-drive efficiency</source>
   <translation>Wirkungsgrad rückwärts</translation>
  </message>
  <message>
   <source>Begin with = to enter an expression.</source>
   <translation>Beginnen Sie mit =, um einen Ausdruck einzugeben.</translation>
  </message>
  <message>
   <source>Calculated with fw = {0}.</source>
   <translation>Gerechnet mit fw = {0}.</translation>
  </message>
  <message>
   <source>Coefficient of friction</source>
   <translation>Reibungszahl</translation>
  </message>
  <message>
   <source>Constant drag</source>
   <translation>Konstanter Widerstand</translation>
  </message>
  <message>
   <source>Deceleration</source>
   <translation>Verzögerung</translation>
  </message>
  <message>
   <source>Distance</source>
   <translation>Weg</translation>
  </message>
  <message>
   <source>Double strokes</source>
   <translation>Doppelhübe</translation>
  </message>
  <message>
   <source>Driven by a ball screw</source>
   <translation>Antrieb mit Kugelgewindetrieb</translation>
  </message>
  <message>
   <source>Dropped, as it was for the former part: {0}</source>
   <translation>Entfernt, da es für den bisherigen Typ galt: {0}</translation>
  </message>
  <message>
   <source>Duty</source>
   <translation>Einschaltdauer</translation>
  </message>
  <message>
   <source>Earlier</source>
   <translation>Früher</translation>
  </message>
  <message>
   <source>Efficiency</source>
   <translation>Wirkungsgrad</translation>
  </message>
  <message>
   <source>End bearings</source>
   <translation>Endenlagerung</translation>
  </message>
  <message>
   <source>Equivalent load, {0}</source>
   <translation>Äquivalente Belastung, {0}</translation>
  </message>
  <message>
   <source>Further settings</source>
   <translation>Weitere Angaben</translation>
  </message>
  <message>
   <source>Kind</source>
   <translation>Bauart</translation>
  </message>
  <message>
   <source>Later</source>
   <translation>Später</translation>
  </message>
  <message>
   <source>Length between bearings</source>
   <translation>Lagerabstand</translation>
  </message>
  <message>
   <source>List the catalogue</source>
   <translation>Katalog auflisten</translation>
  </message>
  <message>
   <source>Mean load by</source>
   <translation>Mittlere Last nach</translation>
  </message>
  <message>
   <source>More ratings</source>
   <translation>Weitere Kennwerte</translation>
  </message>
  <message>
   <source>Mounting and further factors</source>
   <translation>Einbau und weitere Faktoren</translation>
  </message>
  <message>
   <source>Moves</source>
   <translation>Bewegungen</translation>
  </message>
  <message>
   <source>No cycle: a steady load</source>
   <translation>Kein Zyklus: gleichbleibende Last</translation>
  </message>
  <message>
   <source>Nut</source>
   <translation>Mutter</translation>
  </message>
  <message>
   <source>Operating conditions</source>
   <translation>Betriebsbedingungen</translation>
  </message>
  <message>
   <source>Own load factor fw</source>
   <translation>Eigener Belastungsfaktor fw</translation>
  </message>
  <message>
   <source>Own part, if it is not the guide's</source>
   <translation>Eigener Typ, falls abweichend</translation>
  </message>
  <message>
   <source>Own ratings</source>
   <translation>Eigene Tragzahlen</translation>
  </message>
  <message>
   <source>Permitted RMS torque</source>
   <translation>Zulässiges Effektivmoment</translation>
  </message>
  <message>
   <source>Permitted torque</source>
   <translation>Zulässiges Drehmoment</translation>
  </message>
  <message>
   <source>Rail pushes it along</source>
   <translation>Schiene drückt in Richtung</translation>
  </message>
  <message>
   <source>Rails lie</source>
   <translation>Schienen liegen</translation>
  </message>
  <message>
   <source>Reliability</source>
   <translation>Zuverlässigkeit</translation>
  </message>
  <message>
   <source>Required rating C</source>
   <translation>Erforderliche Tragzahl C</translation>
  </message>
  <message>
   <source>Requirements</source>
   <translation>Anforderungen</translation>
  </message>
  <message>
   <source>Resistance to motion</source>
   <translation>Verschiebewiderstand</translation>
  </message>
  <message>
   <source>Rest afterwards</source>
   <translation>Pause danach</translation>
  </message>
  <message>
   <source>Return</source>
   <translation>Rückhub</translation>
  </message>
  <message>
   <source>Running time a week</source>
   <translation>Laufzeit je Woche</translation>
  </message>
  <message>
   <source>Screw speed</source>
   <translation>Drehzahl</translation>
  </message>
  <message>
   <source>Search by name, kind or maker</source>
   <translation>Name, Bauart oder Hersteller suchen</translation>
  </message>
  <message>
   <source>Single supports</source>
   <translation>Einzelne Lagerstellen</translation>
  </message>
  <message>
   <source>Spectrum of the screw</source>
   <translation>Lastkollektiv des Gewindetriebs</translation>
  </message>
  <message>
   <source>Speed</source>
   <translation>Geschwindigkeit</translation>
  </message>
  <message>
   <source>Speed, {0}</source>
   <translation>Geschwindigkeit, {0}</translation>
  </message>
  <message>
   <source>Static safety required: {0}.</source>
   <translation>Geforderte statische Tragsicherheit: {0}.</translation>
  </message>
  <message>
   <source>Stroke</source>
   <translation>Hub</translation>
  </message>
  <message>
   <source>Stroke and rate</source>
   <translation>Hub und Hubfrequenz</translation>
  </message>
  <message>
   <source>Temperature</source>
   <translation>Temperatur</translation>
  </message>
  <message>
   <source>The result needs this.</source>
   <translation>Diese Angabe fehlt für das Ergebnis.</translation>
  </message>
  <message>
   <source>The screw's figures</source>
   <translation>Kennwerte des Gewindetriebs</translation>
  </message>
  <message>
   <source>These act only in this move, so change them first: {0}</source>
   <translation>Diese wirken nur in dieser Bewegung; ändern Sie sie zuerst: {0}</translation>
  </message>
  <message>
   <source>These acted in that move too, and keep their others: {0}</source>
   <translation>Diese wirkten auch in dieser Bewegung und behalten ihre übrigen: {0}</translation>
  </message>
  <message>
   <source>This axis has no guide. Pick its supports under Parts.</source>
   <translation>Diese Achse hat keine Führung. Wählen Sie ihre Lagerstellen unter Teile.</translation>
  </message>
  <message>
   <source>This expression cannot be used: {reason}</source>
   <translation>Dieser Ausdruck ist nicht verwendbar: {reason}</translation>
  </message>
  <message>
   <source>This field takes no expression, or needs a value first.</source>
   <translation>Dieses Feld nimmt keinen Ausdruck an oder braucht zuerst einen Wert.</translation>
  </message>
  <message>
   <source>This number is too large.</source>
   <translation>Diese Zahl ist zu groß.</translation>
  </message>
  <message>
   <source>Thrust</source>
   <translation>Axialkraft</translation>
  </message>
  <message>
   <source>Thrust, {0}</source>
   <translation>Axialkraft, {0}</translation>
  </message>
  <message>
   <source>Time share</source>
   <translation>Zeitanteil</translation>
  </message>
  <message>
   <source>Time, %</source>
   <translation>Zeit, %</translation>
  </message>
  <message>
   <source>Time, s</source>
   <translation>Zeit, s</translation>
  </message>
  <message>
   <source>Tolerance class</source>
   <translation>Toleranzklasse</translation>
  </message>
  <message>
   <source>Usage</source>
   <translation>Nutzung</translation>
  </message>
  <message>
   <source>V groove</source>
   <translation>V-Profil</translation>
  </message>
  <message>
   <source>Write an axis such as -z, or x; y; z.</source>
   <translation>Geben Sie eine Achse wie -z an, oder x; y; z.</translation>
  </message>
  <message>
   <source>Write rows such as 500 mm: 2; 600 mm: 3.</source>
   <translation>Geben Sie Paare an wie 500 mm: 2; 600 mm: 3.</translation>
  </message>
  <message>
   <source>aluminium</source>
   <translation>Aluminium</translation>
  </message>
  <message>
   <source>balls</source>
   <translation>Kugeln</translation>
  </message>
  <message>
   <source>both supported</source>
   <translation>lose, lose</translation>
  </message>
  <message>
   <source>distance travelled</source>
   <translation>Weg</translation>
  </message>
  <message>
   <source>fixed, fixed</source>
   <translation>fest, fest</translation>
  </message>
  <message>
   <source>fixed, free</source>
   <translation>fest, frei</translation>
  </message>
  <message>
   <source>fixed, supported</source>
   <translation>fest, lose</translation>
  </message>
  <message>
   <source>flat</source>
   <translation>zylindrisch</translation>
  </message>
  <message>
   <source>floating</source>
   <translation>schwimmend</translation>
  </message>
  <message>
   <source>fw {0}</source>
   <translation>fw {0}</translation>
  </message>
  <message>
   <source>guided</source>
   <translation>geführt</translation>
  </message>
  <message>
   <source>inside</source>
   <translation>innen</translation>
  </message>
  <message>
   <source>length: factor; length: factor</source>
   <translation>Länge: Faktor; Länge: Faktor</translation>
  </message>
  <message>
   <source>no ramp</source>
   <translation>ohne Rampe</translation>
  </message>
  <message>
   <source>not given</source>
   <translation>keine Angabe</translation>
  </message>
  <message>
   <source>outside</source>
   <translation>außen</translation>
  </message>
  <message>
   <source>return</source>
   <translation>Rückhub</translation>
  </message>
  <message>
   <source>rollers</source>
   <translation>Rollen</translation>
  </message>
  <message>
   <source>safety {0}</source>
   <translation>Tragsicherheit {0}</translation>
  </message>
  <message>
   <source>steel</source>
   <translation>Stahl</translation>
  </message>
  <message>
   <source>the rails</source>
   <translation>die Schienen</translation>
  </message>
  <message>
   <source>the supports</source>
   <translation>die Lagerstellen</translation>
  </message>
  <message>
   <source>time taken</source>
   <translation>Zeit</translation>
  </message>
  <message>
   <source>{0} (has its own settings)</source>
   <translation>{0} (mit eigenen Angaben)</translation>
  </message>
 </context>
</TS>
