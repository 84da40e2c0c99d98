<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="de" sourcelanguage="en">
 <context>
  <name>App::Property</name>
  <message>
   <source>What detection was unsure of, as JSON</source>
   <translation>Was bei der Erkennung unsicher war, als JSON</translation>
  </message>
 </context>
 <context>
  <name>LinearWB</name>
  <message>
   <source>ABS, solid</source>
   <translation>ABS, massiv</translation>
  </message>
  <message>
   <source>Acts during</source>
   <translation>Wirkt während</translation>
  </message>
  <message>
   <source>Add</source>
   <translation>Hinzufügen</translation>
  </message>
  <message>
   <source>Aluminium</source>
   <translation>Aluminium</translation>
  </message>
  <message>
   <source>At least one move must stay ticked.</source>
   <translation>Mindestens eine Bewegung muss angehakt bleiben.</translation>
  </message>
  <message>
   <source>Attach it to the selected part, face, edge or vertex</source>
   <translation>An das ausgewählte Teil, die Fläche, Kante oder Ecke heften</translation>
  </message>
  <message>
   <source>Axis frame</source>
   <translation>Achssystem</translation>
  </message>
  <message>
   <source>Brass</source>
   <translation>Messing</translation>
  </message>
  <message>
   <source>Carried during</source>
   <translation>Fährt mit während</translation>
  </message>
  <message>
   <source>Catalogue</source>
   <translation>Katalog</translation>
  </message>
  <message>
   <source>Clear</source>
   <translation>Löschen</translation>
  </message>
  <message>
   <source>Density</source>
   <translation>Dichte</translation>
  </message>
  <message>
   <source>Direction</source>
   <translation>Richtung</translation>
  </message>
  <message>
   <source>Face normal</source>
   <translation>Flächennormale</translation>
  </message>
  <message>
   <source>Fallback density</source>
   <translation>Ersatzdichte</translation>
  </message>
  <message>
   <source>For what is not modelled. Select where it sits, then press Add. With nothing selected, you type the position.</source>
   <translation>Für Nichtmodelliertes. Wählen Sie, wo es sitzt, dann „Hinzufügen“. Ohne Auswahl geben Sie die Position ein.</translation>
  </message>
  <message>
   <source>Force into the face</source>
   <translation>Kraft auf die Fläche</translation>
  </message>
  <message>
   <source>Force {0}</source>
   <translation>Kraft {0}</translation>
  </message>
  <message>
   <source>Force: x, y, z</source>
   <translation>Kraft: x, y, z</translation>
  </message>
  <message>
   <source>Forces</source>
   <translation>Kräfte</translation>
  </message>
  <message>
   <source>From</source>
   <translation>Herkunft</translation>
  </message>
  <message>
   <source>Give the marked supports or the nut their catalogue mass</source>
   <translation>Den markierten Führungselementen oder der Mutter ihre Katalogmasse geben</translation>
  </message>
  <message>
   <source>Global axes</source>
   <translation>Globale Achsen</translation>
  </message>
  <message>
   <source>Grey cast iron</source>
   <translation>Grauguss</translation>
  </message>
  <message>
   <source>Guessed masses (≈): {0}.</source>
   <translation>Geschätzte Massen (≈): {0}.</translation>
  </message>
  <message>
   <source>Mark rows to set their mass or density.</source>
   <translation>Markieren Sie Zeilen, um Masse oder Dichte zu setzen.</translation>
  </message>
  <message>
   <source>Mass</source>
   <translation>Masse</translation>
  </message>
  <message>
   <source>Mass of each</source>
   <translation>Masse je Teil</translation>
  </message>
  <message>
   <source>Material…</source>
   <translation>Werkstoff…</translation>
  </message>
  <message>
   <source>Moment: x, y, z</source>
   <translation>Moment: x, y, z</translation>
  </message>
  <message>
   <source>Name</source>
   <translation>Name</translation>
  </message>
  <message>
   <source>Not attached to a part</source>
   <translation>An kein Teil geheftet</translation>
  </message>
  <message>
   <source>On {part}</source>
   <translation>An {part}</translation>
  </message>
  <message>
   <source>PLA, solid</source>
   <translation>PLA, massiv</translation>
  </message>
  <message>
   <source>POM</source>
   <translation>POM</translation>
  </message>
  <message>
   <source>Part</source>
   <translation>Teil</translation>
  </message>
  <message>
   <source>Part's axes</source>
   <translation>Achsen des Teils</translation>
  </message>
  <message>
   <source>Pick</source>
   <translation>Wählen</translation>
  </message>
  <message>
   <source>Point mass {0}</source>
   <translation>Punktmasse {0}</translation>
  </message>
  <message>
   <source>Point masses</source>
   <translation>Punktmassen</translation>
  </message>
  <message>
   <source>Position in the axis frame: x, y, z</source>
   <translation>Position im Achssystem: x, y, z</translation>
  </message>
  <message>
   <source>Remove</source>
   <translation>Entfernen</translation>
  </message>
  <message>
   <source>Remove the marked row</source>
   <translation>Die markierte Zeile entfernen</translation>
  </message>
  <message>
   <source>Select a moving part, face, edge or vertex, then press Add. With nothing selected, you type the position.</source>
   <translation>Wählen Sie ein bewegtes Teil, eine Fläche, Kante oder Ecke, dann „Hinzufügen“. Ohne Auswahl geben Sie die Position ein.</translation>
  </message>
  <message>
   <source>Select one moving part, face, edge or vertex first.</source>
   <translation>Wählen Sie zuerst ein bewegtes Teil, eine Fläche, Kante oder Ecke.</translation>
  </message>
  <message>
   <source>Stainless steel</source>
   <translation>Edelstahl</translation>
  </message>
  <message>
   <source>Steel</source>
   <translation>Stahl</translation>
  </message>
  <message>
   <source>Take back the mass and the density set for the marked parts</source>
   <translation>Gesetzte Masse und Dichte der markierten Teile zurücknehmen</translation>
  </message>
  <message>
   <source>The moment is about the part's own axes.</source>
   <translation>Das Moment gilt um die Achsen des Teils.</translation>
  </message>
  <message>
   <source>This has changed or is gone. Select it and press Pick.</source>
   <translation>Das Element hat sich geändert oder fehlt. Wählen Sie es aus, dann „Wählen“.</translation>
  </message>
  <message>
   <source>Total: {mass}
Centroid: {place}</source>
   <translation>Gesamt: {mass}
Schwerpunkt: {place}</translation>
  </message>
  <message>
   <source>Unknown masses: {0}.</source>
   <translation>Unbekannte Massen: {0}.</translation>
  </message>
  <message>
   <source>unknown</source>
   <translation>unbekannt</translation>
  </message>
 </context>
 <context>
  <name>LinearWB::Sentence</name>
  <message>
   <source>'part' needs a part to act on</source>
   <translation>'part' braucht ein Teil, an dem die Kraft angreift</translation>
  </message>
  <message>
   <source>'{0}' has an error</source>
   <translation>'{0}' hat einen Fehler</translation>
  </message>
  <message>
   <source>'{0}' has changed, and its {1} may no longer be the one that was picked. Pick it again.</source>
   <translation>'{0}' hat sich geändert, und {1} ist vielleicht nicht mehr das gewählte Element. Wählen Sie es erneut.</translation>
  </message>
  <message>
   <source>'{0}' has no shape of its own. Pick a face of a part.</source>
   <translation>'{0}' hat keine eigene Form. Wählen Sie eine Fläche eines Teils.</translation>
  </message>
  <message>
   <source>'{0}' has no {1}</source>
   <translation>'{0}' hat kein {1}</translation>
  </message>
  <message>
   <source>'{0}' is in another document. Pick it through a link.</source>
   <translation>'{0}' liegt in einem anderen Dokument. Wählen Sie es über eine Verknüpfung.</translation>
  </message>
  <message>
   <source>'{0}' is not among the moving parts.</source>
   <translation>'{0}' gehört nicht zu den bewegten Teilen.</translation>
  </message>
  <message>
   <source>'{0}' is not the last feature of '{1}'</source>
   <translation>'{0}' ist nicht das letzte Formelement von '{1}'</translation>
  </message>
  <message>
   <source>'{0}' is weighed with its container: give it its own mass.</source>
   <translation>'{0}' wird mit seiner Baugruppe gewogen: Geben Sie ihm eine eigene Masse.</translation>
  </message>
  <message>
   <source>'{0}' was deleted or moved elsewhere. Pick it again.</source>
   <translation>'{0}' wurde gelöscht oder anderswo eingeordnet. Wählen Sie es erneut.</translation>
  </message>
  <message>
   <source>Gravity in the axis frame</source>
   <translation>Die Fallbeschleunigung im Achssystem</translation>
  </message>
  <message>
   <source>Guide ratings</source>
   <translation>Kennwerte der Führung</translation>
  </message>
  <message>
   <source>Point mass</source>
   <translation>Punktmasse</translation>
  </message>
  <message>
   <source>Screw ratings</source>
   <translation>Kennwerte des Kugelgewindetriebs</translation>
  </message>
  <message>
   <source>The force into the face, along its normal</source>
   <translation>Die Kraft auf die Fläche, entlang ihrer Normalen</translation>
  </message>
  <message>
   <source>The moves set for '{0}' are not used: it does not move.</source>
   <translation>Die für '{0}' gewählten Bewegungen werden nicht verwendet: Es fährt nicht mit.</translation>
  </message>
  <message>
   <source>The part that it belongs to</source>
   <translation>Das zugehörige Teil</translation>
  </message>
  <message>
   <source>The property {0} was removed. Undo that, or set the value again.</source>
   <translation>Die Eigenschaft {0} wurde entfernt. Machen Sie das rückgängig, oder setzen Sie den Wert erneut.</translation>
  </message>
  <message>
   <source>a modelled part takes the moves in which it is carried, and nothing else</source>
   <translation>ein modelliertes Teil erhält nur die Bewegungen, in denen es mitfährt</translation>
  </message>
  <message>
   <source>a plain number</source>
   <translation>eine Zahl ohne Einheit</translation>
  </message>
  <message>
   <source>expected [x, y, z], found {0}</source>
   <translation>erwartet wird [x, y, z], gefunden wurde {0}</translation>
  </message>
  <message>
   <source>give either on or at, not both</source>
   <translation>geben Sie entweder on oder at an, nicht beides</translation>
  </message>
  <message>
   <source>is given by the expression '{0}'; clear that of {1} to set a value</source>
   <translation>ergibt sich aus dem Ausdruck '{0}'; löschen Sie den Ausdruck von {1}, um einen Wert zu setzen</translation>
  </message>
  <message>
   <source>is not a pick; set it with cad.set_settings</source>
   <translation>ist keine Auswahl; setzen Sie es mit cad.set_settings</translation>
  </message>
  <message>
   <source>it is not a finite number</source>
   <translation>er ergibt keine endliche Zahl</translation>
  </message>
  <message>
   <source>its unit does not fit; expected {0}</source>
   <translation>seine Einheit passt nicht; erwartet wird {0}</translation>
  </message>
  <message>
   <source>needs a flat face to act on; pick one, or give the force</source>
   <translation>braucht eine ebene Fläche; wählen Sie eine, oder geben Sie die Kraft als Vektor an</translation>
  </message>
  <message>
   <source>part: expected an object or (root, "Sub.Path."), not {0}</source>
   <translation>part: erwartet wird ein Objekt oder (root, "Sub.Path."), nicht {0}</translation>
  </message>
  <message>
   <source>there is no object with the internal name '{0}'</source>
   <translation>es gibt kein Objekt mit dem internen Namen '{0}'</translation>
  </message>
  <message>
   <source>{0}. A plain number is in {1}.</source>
   <translation>{0}. Eine Zahl ohne Einheit gilt in {1}.</translation>
  </message>
  <message>
   <source>{0}: the expression '{1}' fails: {2}</source>
   <translation>{0}: Der Ausdruck '{1}' schlägt fehl: {2}</translation>
  </message>
 </context>
</TS>
