<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="de" sourcelanguage="en">
 <context>
  <name>App::Property</name>
  <message>
   <source>Layers</source>
   <translation>Ebenen</translation>
  </message>
 </context>
 <context>
  <name>LinearWB</name>
  <message>
   <source>Add the parts that are selected in the tree or the 3D view</source>
   <translation>Die im Baum oder in der 3D-Ansicht ausgewählten Teile hinzufügen</translation>
  </message>
  <message>
   <source>Add the parts that move.</source>
   <translation>Fügen Sie die bewegten Teile hinzu.</translation>
  </message>
  <message>
   <source>Add the supports.</source>
   <translation>Fügen Sie die Lagerstellen hinzu.</translation>
  </message>
  <message>
   <source>All that travels: parts or whole containers.</source>
   <translation>Alles, was mitfährt: Teile oder ganze Baugruppen.</translation>
  </message>
  <message>
   <source>Apply forces to the moving parts.</source>
   <translation>Kräfte an den bewegten Teilen ansetzen.</translation>
  </message>
  <message>
   <source>As modelled</source>
   <translation>Wie modelliert</translation>
  </message>
  <message>
   <source>Assumptions</source>
   <translation>Annahmen</translation>
  </message>
  <message>
   <source>Automatic</source>
   <translation>Automatisch</translation>
  </message>
  <message>
   <source>Axis results</source>
   <translation>Ergebnisse der Achsen</translation>
  </message>
  <message>
   <source>Between the supports</source>
   <translation>Zwischen den Lagerstellen</translation>
  </message>
  <message>
   <source>Broken</source>
   <translation>Fehlerhaft</translation>
  </message>
  <message>
   <source>Choose the ball screw and how it is mounted.</source>
   <translation>Den Kugelgewindetrieb und seine Lagerung wählen.</translation>
  </message>
  <message>
   <source>Choose the support type to get lives.</source>
   <translation>Wählen Sie den Typ, um Lebensdauern zu erhalten.</translation>
  </message>
  <message>
   <source>Choose the supports' part, ratings and conditions.</source>
   <translation>Typ, Tragzahlen und Betriebsbedingungen der Lagerstellen wählen.</translation>
  </message>
  <message>
   <source>Choose the supports' type.</source>
   <translation>Wählen Sie den Typ der Lagerstellen.</translation>
  </message>
  <message>
   <source>Choose what the 3D view shows, and for which phase.</source>
   <translation>Wählen, was die 3D-Ansicht zeigt, und für welche Phase.</translation>
  </message>
  <message>
   <source>Correct the supports, rails, moving parts and drive.</source>
   <translation>Lagerstellen, Schienen, bewegte Teile und Antrieb korrigieren.</translation>
  </message>
  <message>
   <source>Correct this first, or press Cancel: {problem}</source>
   <translation>Korrigieren Sie zuerst dies, oder brechen Sie ab: {problem}</translation>
  </message>
  <message>
   <source>Drive</source>
   <translation>Antrieb</translation>
  </message>
  <message>
   <source>Edit {axis}</source>
   <translation>{axis} bearbeiten</translation>
  </message>
  <message>
   <source>Element</source>
   <translation>Element</translation>
  </message>
  <message>
   <source>Every roller, block, shoe, bushing or slide.</source>
   <translation>Alle Führungsrollen, Führungswagen, Rollenumlaufschuhe, Kugelbuchsen oder Teleskopschienen.</translation>
  </message>
  <message>
   <source>Examples</source>
   <translation>Beispiele</translation>
  </message>
  <message>
   <source>Fail</source>
   <translation>Nicht bestanden</translation>
  </message>
  <message>
   <source>Find an axis in the open model and get its loads and lives. Select its supports first, or select nothing to go through the axes that are detected.</source>
   <translation>Eine Achse im offenen Modell finden und ihre Lasten und Lebensdauern berechnen. Wählen Sie zuerst ihre Lagerstellen aus, oder nichts, um die erkannten Achsen durchzugehen.</translation>
  </message>
  <message>
   <source>Forklift mast on guide rollers</source>
   <translation>Hubmast auf Führungsrollen</translation>
  </message>
  <message>
   <source>From the selection</source>
   <translation>Aus der Auswahl</translation>
  </message>
  <message>
   <source>Gravity</source>
   <translation>Schwerkraft</translation>
  </message>
  <message>
   <source>Guide</source>
   <translation>Führung</translation>
  </message>
  <message>
   <source>Incomplete</source>
   <translation>Unvollständig</translation>
  </message>
  <message>
   <source>Layers</source>
   <translation>Ebenen</translation>
  </message>
  <message>
   <source>Life</source>
   <translation>Lebensdauer</translation>
  </message>
  <message>
   <source>Life {life}, static safety {safety}</source>
   <translation>Lebensdauer {life}, statische Tragsicherheit {safety}</translation>
  </message>
  <message>
   <source>Linear axis</source>
   <translation>Linearachse</translation>
  </message>
  <message>
   <source>Mass {mass}, centroid {centroid}</source>
   <translation>Masse {mass}, Schwerpunkt {centroid}</translation>
  </message>
  <message>
   <source>Masses</source>
   <translation>Massen</translation>
  </message>
  <message>
   <source>Missing inputs</source>
   <translation>Fehlende Angaben</translation>
  </message>
  <message>
   <source>Motion</source>
   <translation>Bewegung</translation>
  </message>
  <message>
   <source>Moving parts</source>
   <translation>Bewegte Teile</translation>
  </message>
  <message>
   <source>Needs an axis: if there are several, select one.</source>
   <translation>Braucht eine Achse: Gibt es mehrere, wählen Sie eine aus.</translation>
  </message>
  <message>
   <source>New axis</source>
   <translation>Neue Achse</translation>
  </message>
  <message>
   <source>Next axis</source>
   <translation>Nächste Achse</translation>
  </message>
  <message>
   <source>No axis was found in this model.</source>
   <translation>In diesem Modell wurde keine Achse gefunden.</translation>
  </message>
  <message>
   <source>No longer in the model: {parts}.</source>
   <translation>Nicht mehr im Modell: {parts}.</translation>
  </message>
  <message>
   <source>No longer in the model: {parts}. Remove from this list.</source>
   <translation>Nicht mehr im Modell: {parts}. Bitte aus dieser Liste entfernen.</translation>
  </message>
  <message>
   <source>Only {some} of the {all} supports found are selected.</source>
   <translation>Nur {some} der {all} gefundenen Lagerstellen sind ausgewählt.</translation>
  </message>
  <message>
   <source>Open a copy of this example.</source>
   <translation>Eine Kopie dieses Beispiels öffnen.</translation>
  </message>
  <message>
   <source>Optional. The clamp, belt, screw or nut that pulls.</source>
   <translation>Optional. Was zieht: Klemme, Riemen, Spindel oder Mutter.</translation>
  </message>
  <message>
   <source>Optional. They give the direction of travel.</source>
   <translation>Optional. Sie geben die Fahrtrichtung vor.</translation>
  </message>
  <message>
   <source>Out of date</source>
   <translation>Veraltet</translation>
  </message>
  <message>
   <source>Outside the supports</source>
   <translation>Außerhalb der Lagerstellen</translation>
  </message>
  <message>
   <source>Parts</source>
   <translation>Teile</translation>
  </message>
  <message>
   <source>Pass</source>
   <translation>Bestanden</translation>
  </message>
  <message>
   <source>Pass, with warnings</source>
   <translation>Bestanden, mit Warnungen</translation>
  </message>
  <message>
   <source>Peak load</source>
   <translation>Höchstlast</translation>
  </message>
  <message>
   <source>Phase</source>
   <translation>Phase</translation>
  </message>
  <message>
   <source>Pick the parts myself</source>
   <translation>Teile selbst auswählen</translation>
  </message>
  <message>
   <source>Previous axis</source>
   <translation>Vorige Achse</translation>
  </message>
  <message>
   <source>Rails</source>
   <translation>Schienen</translation>
  </message>
  <message>
   <source>Rails run</source>
   <translation>Schienenlage</translation>
  </message>
  <message>
   <source>Ratings</source>
   <translation>Tragzahlen</translation>
  </message>
  <message>
   <source>Remove the parts that are selected here or in the model</source>
   <translation>Die hier oder im Modell ausgewählten Teile entfernen</translation>
  </message>
  <message>
   <source>Results</source>
   <translation>Ergebnisse</translation>
  </message>
  <message>
   <source>Screw</source>
   <translation>Spindel</translation>
  </message>
  <message>
   <source>See and set the masses of the moving parts.</source>
   <translation>Die Massen der bewegten Teile ansehen und festlegen.</translation>
  </message>
  <message>
   <source>Select a straight edge or a flat face first.</source>
   <translation>Wählen Sie zuerst eine gerade Kante oder eine ebene Fläche aus.</translation>
  </message>
  <message>
   <source>Select parts in the tree or the 3D view, then press Add.</source>
   <translation>Wählen Sie Teile im Baum oder in der 3D-Ansicht aus und drücken Sie dann Hinzufügen.</translation>
  </message>
  <message>
   <source>Select parts of this list, then press Remove.</source>
   <translation>Wählen Sie Teile dieser Liste aus und drücken Sie dann Entfernen.</translation>
  </message>
  <message>
   <source>Select the blocks, rollers or bushings in the 3D view or the tree, and press Add at Supports. Then do the same for the moving parts.</source>
   <translation>Wählen Sie die Führungswagen, Rollen oder Kugelbuchsen in der 3D-Ansicht oder im Baum aus und drücken Sie bei Lagerstellen auf Hinzufügen. Dann ebenso für die bewegten Teile.</translation>
  </message>
  <message>
   <source>Selected edge or face</source>
   <translation>Ausgewählte Kante oder Fläche</translation>
  </message>
  <message>
   <source>Set the moves, the usage and the required life.</source>
   <translation>Bewegungen, Nutzung und geforderte Lebensdauer festlegen.</translation>
  </message>
  <message>
   <source>Show the loads, lives and warnings of the open model's axes.</source>
   <translation>Lasten, Lebensdauern und Warnungen der Achsen im offenen Modell zeigen.</translation>
  </message>
  <message>
   <source>Size linear axes from the assembly's own geometry</source>
   <translation>Linearachsen aus der Geometrie der Baugruppe auslegen</translation>
  </message>
  <message>
   <source>Static safety</source>
   <translation>Statische Tragsicherheit</translation>
  </message>
  <message>
   <source>Support type</source>
   <translation>Typ</translation>
  </message>
  <message>
   <source>Supports</source>
   <translation>Lagerstellen</translation>
  </message>
  <message>
   <source>Table on profile rails with a ball screw</source>
   <translation>Tisch auf Profilschienen mit Kugelgewindetrieb</translation>
  </message>
  <message>
   <source>The density must be above zero.</source>
   <translation>Die Dichte muss größer als null sein.</translation>
  </message>
  <message>
   <source>The model has changed. The figures return with a recompute.</source>
   <translation>Das Modell wurde geändert. Die Werte erscheinen nach der Neuberechnung.</translation>
  </message>
  <message>
   <source>The other way</source>
   <translation>Gegenrichtung</translation>
  </message>
  <message>
   <source>The parts are right</source>
   <translation>Die Teile stimmen</translation>
  </message>
  <message>
   <source>There is no axis here yet. Open a model and use New axis.</source>
   <translation>Hier gibt es noch keine Achse. Öffnen Sie ein Modell und wählen Sie Neue Achse.</translation>
  </message>
  <message>
   <source>These supports already belong to {axis}.</source>
   <translation>Diese Lagerstellen gehören schon zu {axis}.</translation>
  </message>
  <message>
   <source>Travel</source>
   <translation>Fahrtrichtung</translation>
  </message>
  <message>
   <source>Type to search</source>
   <translation>Zum Suchen tippen</translation>
  </message>
  <message>
   <source>Used for moving parts that have no material of their own</source>
   <translation>Gilt für bewegte Teile ohne eigenen Werkstoff</translation>
  </message>
  <message>
   <source>Verdict</source>
   <translation>Befund</translation>
  </message>
  <message>
   <source>Warnings</source>
   <translation>Warnungen</translation>
  </message>
  <message>
   <source>lx and ly are the spans of the supports along and across the travel, and lc that of their contacts. The centroid is x / y / z from the middle of the supports.</source>
   <translation>lx und ly sind die Abstände der Lagerstellen längs und quer zur Fahrtrichtung, lc ist der ihrer Kontaktpunkte. Der Schwerpunkt ist als x / y / z von der Mitte der Lagerstellen aus angegeben.</translation>
  </message>
  <message>
   <source>{letter} axis</source>
   <translation>{letter}-Achse</translation>
  </message>
  <message>
   <source>{part} is in another document.</source>
   <translation>{part} liegt in einem anderen Dokument.</translation>
  </message>
  <message>
   <source>{verdict}: {element} governs</source>
   <translation>{verdict}: {element} ist maßgebend</translation>
  </message>
 </context>
</TS>
