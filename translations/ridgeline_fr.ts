<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="fr_FR" sourcelanguage="en_GB">
<context>
    <name>Captions</name>
    <message>
        <source>%L1 km</source>
        <translation>%L1 km</translation>
    </message>
    <message>
        <source>%L1 m</source>
        <translation>%L1 m</translation>
    </message>
    <message>
        <source>%L1 km E  %L2 km N  ·  %L3 m</source>
        <translation>%L1 km E  %L2 km N  ·  %L3 m</translation>
    </message>
</context>
<context>
    <name>DrawingSurface</name>
    <message>
        <source>The 3D view needs OpenGL 3.3, which this display does not offer.</source>
        <translation>La vue 3D nécessite OpenGL 3.3, que cet affichage ne propose pas.</translation>
    </message>
    <message>
        <source>The 3D view needs OpenGL 3.3, and the graphics driver offers only %1 %2.%3.</source>
        <translation>La vue 3D nécessite OpenGL 3.3, mais le pilote graphique ne propose que la version %1 %2.%3.</translation>
    </message>
    <message>
        <source>The graphics driver could not start OpenGL 3.3.</source>
        <translation>Le pilote graphique n’a pas pu démarrer OpenGL 3.3.</translation>
    </message>
    <message>
        <source>The graphics driver keeps resetting itself.</source>
        <translation>Le pilote graphique ne cesse de se réinitialiser.</translation>
    </message>
</context>
<context>
    <name>Manual</name>
    <message>
        <source>Ridgeline Manual</source>
        <translation>Manuel de Ridgeline</translation>
    </message>
    <message>
        <source>Back</source>
        <translation>Retour</translation>
    </message>
    <message>
        <source>Contents</source>
        <translation>Sommaire</translation>
    </message>
</context>
<context>
    <name>Menus</name>
    <message>
        <source>Commands</source>
        <translation>Commandes</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Fichier</translation>
    </message>
    <message>
        <source>New project</source>
        <translation>Nouveau projet</translation>
    </message>
    <message>
        <source>New from &amp;Heightmap…</source>
        <translation>Nouveau depuis une carte de &amp;hauteur…</translation>
    </message>
    <message>
        <source>New from a Real Pla&amp;ce…</source>
        <translation>Nouveau depuis un &amp;lieu réel…</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>&amp;Ouvrir…</translation>
    </message>
    <message>
        <source>Open a project</source>
        <translation>Ouvrir un projet</translation>
    </message>
    <message>
        <source>Open Sa&amp;mple</source>
        <translation>Ouvrir l’e&amp;xemple</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>&amp;Enregistrer</translation>
    </message>
    <message>
        <source>Save the project</source>
        <translation>Enregistrer le projet</translation>
    </message>
    <message>
        <source>Save &amp;As…</source>
        <translation>Enregistrer &amp;sous…</translation>
    </message>
    <message>
        <source>Ctrl+Shift+S</source>
        <translation>Ctrl+Shift+S</translation>
    </message>
    <message>
        <source>&amp;Import Sketch…</source>
        <translation>&amp;Importer une esquisse…</translation>
    </message>
    <message>
        <source>Ctrl+I</source>
        <translation>Ctrl+I</translation>
    </message>
    <message>
        <source>Sketch from E&amp;levation File…</source>
        <translation>Esquisse depuis un &amp;fichier d’altitudes…</translation>
    </message>
    <message>
        <source>Ctrl+T</source>
        <translation>Ctrl+T</translation>
    </message>
    <message>
        <source>Import Re&amp;gions…</source>
        <translation>Importer des ré&amp;gions…</translation>
    </message>
    <message>
        <source>Import &amp;Water…</source>
        <translation>Importer l’e&amp;au…</translation>
    </message>
    <message>
        <source>Load G&amp;uide Heightmap…</source>
        <translation>Charger une carte de hauteur g&amp;uide…</translation>
    </message>
    <message>
        <source>Load &amp;Picture to Trace…</source>
        <translation>Charger une i&amp;mage à décalquer…</translation>
    </message>
    <message>
        <source>Import &amp;Views…</source>
        <translation>Importer des &amp;vues…</translation>
    </message>
    <message>
        <source>Export S&amp;ketch…</source>
        <translation>Ex&amp;porter l’esquisse…</translation>
    </message>
    <message>
        <source>Export Regions…</source>
        <translation>Exporter les régions…</translation>
    </message>
    <message>
        <source>Export Water…</source>
        <translation>Exporter l’eau…</translation>
    </message>
    <message>
        <source>Export Views…</source>
        <translation>Exporter les vues…</translation>
    </message>
    <message>
        <source>&amp;Export Terrain…</source>
        <translation>Exporter le &amp;terrain…</translation>
    </message>
    <message>
        <source>Ctrl+E</source>
        <translation>Ctrl+E</translation>
    </message>
    <message>
        <source>Export the terrain for an engine</source>
        <translation>Exporter le terrain pour un moteur</translation>
    </message>
    <message>
        <source>Export Again</source>
        <translation>Réexporter</translation>
    </message>
    <message>
        <source>F6</source>
        <translation>F6</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>&amp;Quitter</translation>
    </message>
    <message>
        <source>Ctrl+Q</source>
        <translation>Ctrl+Q</translation>
    </message>
    <message>
        <source>Open &amp;Recent</source>
        <translation>Projets &amp;récents</translation>
    </message>
    <message>
        <source>None yet</source>
        <translation>Aucun pour l’instant</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>É&amp;dition</translation>
    </message>
    <message>
        <source>Undo</source>
        <translation>Annuler</translation>
    </message>
    <message>
        <source>Ctrl+Shift+Z</source>
        <translation>Ctrl+Shift+Z</translation>
    </message>
    <message>
        <source>Ctrl+Y</source>
        <translation>Ctrl+Y</translation>
    </message>
    <message>
        <source>Redo</source>
        <translation>Rétablir</translation>
    </message>
    <message>
        <source>&amp;Undo %1</source>
        <translation>&amp;Annuler %1</translation>
    </message>
    <message>
        <source>&amp;Redo %1</source>
        <translation>&amp;Rétablir %1</translation>
    </message>
    <message>
        <source>&amp;Delete Selected</source>
        <translation>&amp;Supprimer la sélection</translation>
    </message>
    <message>
        <source>&amp;Clear Sketch</source>
        <translation>&amp;Effacer l’esquisse</translation>
    </message>
    <message>
        <source>Ctrl+Del</source>
        <translation>Ctrl+Del</translation>
    </message>
    <message>
        <source>Clear Re&amp;gions</source>
        <translation>Effacer les ré&amp;gions</translation>
    </message>
    <message>
        <source>Unlock &amp;All</source>
        <translation>&amp;Tout libérer</translation>
    </message>
    <message>
        <source>Tools</source>
        <translation>Outils</translation>
    </message>
    <message>
        <source>T&amp;ools</source>
        <translation>&amp;Outils</translation>
    </message>
    <message>
        <source>Brush size ([ and ])</source>
        <translation>Taille du pinceau ([ et ])</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>Taille</translation>
    </message>
    <message>
        <source>&amp;Smaller Brush</source>
        <translation>Pinceau pl&amp;us fin</translation>
    </message>
    <message>
        <source>[</source>
        <translation>[</translation>
    </message>
    <message>
        <source>&amp;Larger Brush</source>
        <translation>Pi&amp;nceau plus large</translation>
    </message>
    <message>
        <source>]</source>
        <translation>]</translation>
    </message>
    <message>
        <source>&amp;Fill</source>
        <translation>Rempl&amp;ir</translation>
    </message>
    <message>
        <source>G</source>
        <translation>G</translation>
    </message>
    <message>
        <source>Fill a whole area with one click, instead of painting</source>
        <translation>Remplir toute une zone d’un clic, au lieu de la peindre</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>&amp;Affichage</translation>
    </message>
    <message>
        <source>Show &amp;Strokes</source>
        <translation>Afficher les &amp;traits</translation>
    </message>
    <message>
        <source>H</source>
        <translation>H</translation>
    </message>
    <message>
        <source>Show or hide all that you drew</source>
        <translation>Afficher ou masquer tout ce que vous avez dessiné</translation>
    </message>
    <message>
        <source>Show C&amp;ontours</source>
        <translation>Afficher les courbes de &amp;niveau</translation>
    </message>
    <message>
        <source>O</source>
        <translation>O</translation>
    </message>
    <message>
        <source>Show contours</source>
        <translation>Afficher les courbes de niveau</translation>
    </message>
    <message>
        <source>Show &amp;Ridges and Valleys</source>
        <translation>Afficher les crêtes et les &amp;vallées</translation>
    </message>
    <message>
        <source>X</source>
        <translation>X</translation>
    </message>
    <message>
        <source>Show &amp;Picture to Trace</source>
        <translation>Afficher l’&amp;image à décalquer</translation>
    </message>
    <message>
        <source>T</source>
        <translation>T</translation>
    </message>
    <message>
        <source>Show Automatic C&amp;lasses</source>
        <translation>Afficher les c&amp;lasses automatiques</translation>
    </message>
    <message>
        <source>Y</source>
        <translation>Y</translation>
    </message>
    <message>
        <source>Zoom &amp;In</source>
        <translation>Zoom &amp;avant</translation>
    </message>
    <message>
        <source>Ctrl+=</source>
        <translation>Ctrl+=</translation>
    </message>
    <message>
        <source>Zoom &amp;Out</source>
        <translation>Zoom a&amp;rrière</translation>
    </message>
    <message>
        <source>&amp;Fit Map</source>
        <translation>A&amp;juster la carte</translation>
    </message>
    <message>
        <source>F</source>
        <translation>F</translation>
    </message>
    <message>
        <source>Ctrl+0</source>
        <translation>Ctrl+0</translation>
    </message>
    <message>
        <source>Fit the map to the canvas</source>
        <translation>Ajuster la carte au canevas</translation>
    </message>
    <message>
        <source>Reset &amp;Camera</source>
        <translation>Réinitialiser la &amp;caméra</translation>
    </message>
    <message>
        <source>C</source>
        <translation>C</translation>
    </message>
    <message>
        <source>Reset the 3D camera</source>
        <translation>Réinitialiser la caméra 3D</translation>
    </message>
    <message>
        <source>Reset Pa&amp;nels</source>
        <translation>Réinitialiser les &amp;panneaux</translation>
    </message>
    <message>
        <source>&amp;Terrain</source>
        <translation>&amp;Terrain</translation>
    </message>
    <message>
        <source>&amp;Reroll</source>
        <translation>&amp;Relancer</translation>
    </message>
    <message>
        <source>Ctrl+R</source>
        <translation>Ctrl+R</translation>
    </message>
    <message>
        <source>Reroll: another terrain from the same sketch</source>
        <translation>Relancer&#xa0;: un autre terrain à partir de la même esquisse</translation>
    </message>
    <message>
        <source>Re&amp;generate All</source>
        <translation>Tout ré&amp;générer</translation>
    </message>
    <message>
        <source>Ctrl+G</source>
        <translation>Ctrl+G</translation>
    </message>
    <message>
        <source>&amp;Add Style from File…</source>
        <translation>&amp;Ajouter un style depuis un fichier…</translation>
    </message>
    <message>
        <source>&amp;Update</source>
        <translation>&amp;Mettre à jour</translation>
    </message>
    <message>
        <source>F5</source>
        <translation>F5</translation>
    </message>
    <message>
        <source>&amp;Stop</source>
        <translation>Arrê&amp;ter</translation>
    </message>
    <message>
        <source>Esc</source>
        <translation>Esc</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>Exporter</translation>
    </message>
    <message>
        <source>How high the next ridge stands. At 100%, it is as high as the greatest in its style.</source>
        <translation>Hauteur de la prochaine crête. À 100 %, elle est aussi haute que la plus grande de son style.</translation>
    </message>
    <message>
        <source>%</source>
        <translation>%</translation>
    </message>
    <message>
        <source>Auto</source>
        <translation>Auto</translation>
    </message>
    <message>
        <source>Height</source>
        <translation>Hauteur</translation>
    </message>
    <message>
        <source>&amp;New…</source>
        <translation>&amp;Nouveau…</translation>
    </message>
    <message>
        <source>Import Rivers…</source>
        <translation>Importer des rivières…</translation>
    </message>
    <message>
        <source>Save Picture…</source>
        <translation>Enregistrer l’image…</translation>
    </message>
    <message>
        <source>F12</source>
        <translation>F12</translation>
    </message>
    <message>
        <source>Import Roads…</source>
        <translation>Importer des routes…</translation>
    </message>
    <message>
        <source>Draw</source>
        <translation>Tracer</translation>
    </message>
    <message>
        <source>Water</source>
        <translation>Eau</translation>
    </message>
    <message>
        <source>Refine</source>
        <translation>Affiner</translation>
    </message>
    <message>
        <source>Sculpt</source>
        <translation>Sculpter</translation>
    </message>
    <message>
        <source>Build</source>
        <translation>Bâtir</translation>
    </message>
    <message>
        <source>Paint</source>
        <translation>Peindre</translation>
    </message>
    <message>
        <source>Walk</source>
        <translation>Marcher</translation>
    </message>
    <message>
        <source>Paint in &amp;3D</source>
        <translation>Peindre en &amp;3D</translation>
    </message>
    <message>
        <source>Ctrl+P</source>
        <translation>Ctrl+P</translation>
    </message>
    <message>
        <source>Work the tool in the 3D view too. The right button then orbits</source>
        <translation>Utiliser l’outil aussi dans la vue 3D. Le bouton droit fait alors tourner la vue</translation>
    </message>
    <message>
        <source>New from a &amp;Drawn Map…</source>
        <translation>Nouveau d’après une carte &amp;dessinée…</translation>
    </message>
    <message>
        <source>Save Relief Map…</source>
        <translation>Enregistrer une carte en relief…</translation>
    </message>
</context>
<context>
    <name>MultiscalePanel</name>
    <message>
        <source>%</source>
        <translation>%</translation>
    </message>
    <message>
        <source>1 cell</source>
        <translation>1 cellule</translation>
    </message>
    <message>
        <source>%1 cells</source>
        <translation>%1 cellules</translation>
    </message>
    <message>
        <source>Change Jitter</source>
        <translation>Modifier la perturbation</translation>
    </message>
    <message>
        <source>How much of the variety goes to forms of this width</source>
        <translation>Part de la variété attribuée aux formes de cette largeur</translation>
    </message>
    <message>
        <source>Brushed</source>
        <translation>Au pinceau</translation>
    </message>
    <message>
        <source>Glued from the style</source>
        <translation>Collées depuis le style</translation>
    </message>
    <message>
        <source>How strokes become large forms: raised and eroded, or covered with warped pieces of the style</source>
        <translation>Comment les traits deviennent de grandes formes&#xa0;: soulevés puis érodés, ou couverts de morceaux déformés du style</translation>
    </message>
    <message>
        <source>Change Large Forms</source>
        <translation>Modifier les grandes formes</translation>
    </message>
    <message>
        <source>As the style&apos;s</source>
        <translation>Celles du style</translation>
    </message>
    <message>
        <source>2 times as fine</source>
        <translation>2 fois plus fines</translation>
    </message>
    <message>
        <source>4 times as fine</source>
        <translation>4 fois plus fines</translation>
    </message>
    <message>
        <source>8 times as fine</source>
        <translation>8 fois plus fines</translation>
    </message>
    <message>
        <source>Finer cells cover less ground, with the smallest forms borrowed from whichever style suits best</source>
        <translation>Des cellules plus fines couvrent moins de terrain&#xa0;; les plus petites formes sont empruntées au style qui convient le mieux</translation>
    </message>
    <message>
        <source>Change Cell Size</source>
        <translation>Modifier la taille des cellules</translation>
    </message>
    <message>
        <source>Variety</source>
        <translation>Variété</translation>
    </message>
    <message>
        <source>Change Variety</source>
        <translation>Modifier la variété</translation>
    </message>
    <message>
        <source>Low takes the closest matches in the style, which may repeat. High strays further.</source>
        <translation>Une valeur basse prend les correspondances les plus proches dans le style, quitte à se répéter. Une valeur haute s’en écarte davantage.</translation>
    </message>
    <message>
        <source>Forms</source>
        <translation>Formes</translation>
    </message>
    <message>
        <source>Cells</source>
        <translation>Cellules</translation>
    </message>
    <message>
        <source>Variety at each level</source>
        <translation>Variété par niveau</translation>
    </message>
</context>
<context>
    <name>Panels</name>
    <message>
        <source>How many cells a shore may stray from the paint, to make bays and capes. 0 keeps to it exactly.</source>
        <translation>De combien de cellules une rive peut s’écarter de la zone peinte, pour former des baies et des caps. À 0, elle la suit exactement.</translation>
    </message>
    <message>
        <source> cells</source>
        <translation> cellules</translation>
    </message>
    <message>
        <source>Change Shore Play</source>
        <translation>Modifier le jeu des rives</translation>
    </message>
    <message>
        <source>Swap Land and Water</source>
        <translation>Inverser la terre et l’eau</translation>
    </message>
    <message>
        <source>Import…</source>
        <translation>Importer…</translation>
    </message>
    <message>
        <source>A picture with the water in blue, or in white on black</source>
        <translation>Une image où l’eau est en bleu, ou en blanc sur noir</translation>
    </message>
    <message>
        <source>Swap</source>
        <translation>Inverser</translation>
    </message>
    <message>
        <source>Swap land and water. To draw an island, press this on an empty map and paint the land.</source>
        <translation>Inverser la terre et l’eau. Pour dessiner une île, cliquez ici quand la carte est vide, puis peignez la terre.</translation>
    </message>
    <message>
        <source>Clear</source>
        <translation>Vider</translation>
    </message>
    <message>
        <source>Take all the water away</source>
        <translation>Retirer toute l’eau</translation>
    </message>
    <message>
        <source>Clear Water</source>
        <translation>Effacer l’eau</translation>
    </message>
    <message>
        <source>Shore play</source>
        <translation>Jeu des rives</translation>
    </message>
    <message>
        <source>How strongly the picture shows over the terrain</source>
        <translation>Visibilité de l’image par-dessus le terrain</translation>
    </message>
    <message>
        <source>Change Picture&apos;s Opacity</source>
        <translation>Modifier l’opacité de l’image</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Retirer</translation>
    </message>
    <message>
        <source>Take the picture away</source>
        <translation>Retirer l’image</translation>
    </message>
    <message>
        <source>Remove Picture</source>
        <translation>Retirer l’image</translation>
    </message>
    <message>
        <source>Or trace a map or a drawing.</source>
        <translation>Ou décalquez carte ou dessin.</translation>
    </message>
    <message>
        <source>Load…</source>
        <translation>Charger…</translation>
    </message>
    <message>
        <source>Lay a map or a drawing over the terrain, to trace it</source>
        <translation>Poser une carte ou un dessin sur le terrain, pour le décalquer</translation>
    </message>
    <message>
        <source>Opacity</source>
        <translation>Opacité</translation>
    </message>
    <message>
        <source>Stamps</source>
        <translation>Tampons</translation>
    </message>
    <message>
        <source>None selected</source>
        <translation>Aucune sélection</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Ajouter</translation>
    </message>
    <message>
        <source>Set a real landform, such as a volcano, into the terrain</source>
        <translation>Insérer dans le terrain un relief réel, comme un volcan</translation>
    </message>
    <message>
        <source>Take the selected stamp out</source>
        <translation>Retirer le tampon sélectionné</translation>
    </message>
    <message>
        <source> km</source>
        <translation> km</translation>
    </message>
    <message>
        <source>Its longer side. Its heights grow with it.</source>
        <translation>Son plus grand côté. Ses hauteurs augmentent en proportion.</translation>
    </message>
    <message>
        <source>°</source>
        <translation>°</translation>
    </message>
    <message>
        <source>Clockwise</source>
        <translation>Dans le sens horaire</translation>
    </message>
    <message>
        <source> ×</source>
        <translation> ×</translation>
    </message>
    <message>
        <source>Multiplies its heights</source>
        <translation>Multiplie ses hauteurs</translation>
    </message>
    <message>
        <source>Scale Stamp</source>
        <translation>Redimensionner le tampon</translation>
    </message>
    <message>
        <source>Turn Stamp</source>
        <translation>Faire pivoter le tampon</translation>
    </message>
    <message>
        <source>Change Stamp&apos;s Relief</source>
        <translation>Modifier le relief du tampon</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>Taille</translation>
    </message>
    <message>
        <source>Turn</source>
        <translation>Angle</translation>
    </message>
    <message>
        <source>Relief</source>
        <translation>Relief</translation>
    </message>
    <message>
        <source>%1. %2</source>
        <translation>%1. %2</translation>
    </message>
    <message>
        <source>Take the large forms and the extent of any heightmap</source>
        <translation>Reprendre les grandes formes et l’étendue de n’importe quelle carte de hauteur</translation>
    </message>
    <message>
        <source>Go back to the strokes alone</source>
        <translation>Revenir aux seuls traits</translation>
    </message>
    <message>
        <source>Remove Guide</source>
        <translation>Retirer le guide</translation>
    </message>
    <message>
        <source>Change Guide&apos;s Relief</source>
        <translation>Modifier le relief du guide</translation>
    </message>
    <message>
        <source>Turn a blocked-out level, or any rough heightmap, into real terrain.</source>
        <translation>Changez une ébauche de niveau ou de carte de hauteur en vrai terrain.</translation>
    </message>
    <message>
        <source> m</source>
        <translation> m</translation>
    </message>
    <message>
        <source>The height of the ground at the selected pin</source>
        <translation>L’altitude du sol au repère sélectionné</translation>
    </message>
    <message>
        <source>Change Pin&apos;s Height</source>
        <translation>Modifier l’altitude du repère</translation>
    </message>
    <message>
        <source>Take the selected pin out, and let its ground go back</source>
        <translation>Retirer le repère sélectionné et laisser le sol reprendre sa place</translation>
    </message>
    <message>
        <source>Click the map with the Pin tool. A pin in water sets its level.</source>
        <translation>Cliquez avec l’outil Repère. Dans l’eau, il en fixe le niveau.</translation>
    </message>
</context>
<context>
    <name>Pictures</name>
    <message>
        <source>--picture needs one project file</source>
        <translation>--picture demande un fichier de projet</translation>
    </message>
    <message>
        <source>has no views</source>
        <translation>ne contient aucune vue</translation>
    </message>
    <message>
        <source>a picture may have at most %1 pixels a side</source>
        <translation>une image peut avoir au plus %1 pixels de côté</translation>
    </message>
    <message>
        <source>--sun takes a bearing from 0 to 360 and a height from 3 to 85, such as 248,27</source>
        <translation>--sun demande un azimut de 0 à 360 et une hauteur de 3 à 85, par exemple 248,27</translation>
    </message>
    <message>
        <source>Write the 3D view of the project to a PNG file, with no window.</source>
        <translation>Écrire la vue 3D du projet dans un fichier PNG, sans fenêtre.</translation>
    </message>
    <message>
        <source>For --picture: a views file, with a camera for each picture.</source>
        <translation>Pour --picture : un fichier de vues, avec une caméra par image.</translation>
    </message>
    <message>
        <source>For --picture: the sun&apos;s bearing and height, in degrees.</source>
        <translation>Pour --picture : l’azimut et la hauteur du soleil, en degrés.</translation>
    </message>
    <message>
        <source>For --picture: a biome&apos;s name or file.</source>
        <translation>Pour --picture : le nom ou le fichier d’un biome.</translation>
    </message>
</context>
<context>
    <name>Prompts</name>
    <message>
        <source>Ridgeline</source>
        <translation>Ridgeline</translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation>Tous les fichiers (*)</translation>
    </message>
    <message>
        <source>Elevation files (%1)</source>
        <translation>Fichiers d’altitudes (%1)</translation>
    </message>
    <message>
        <source>Images (%1)</source>
        <translation>Images (%1)</translation>
    </message>
    <message>
        <source>“%1” exists. Replace it?</source>
        <translation>«&#xa0;%1&#xa0;» existe déjà. Le remplacer&#xa0;?</translation>
    </message>
    <message>
        <source>Save the changes to “%1”?</source>
        <translation>Enregistrer les modifications de «&#xa0;%1&#xa0;»&#xa0;?</translation>
    </message>
    <message>
        <source>Ridgeline stopped with unsaved work, last changed on %1. Open it?</source>
        <translation>Ridgeline s’est arrêté en laissant un travail non enregistré, modifié pour la dernière fois le %1. L’ouvrir&#xa0;?</translation>
    </message>
</context>
<context>
    <name>Renderer</name>
    <message>
        <source>The graphics driver rejected the %1 shader: %2</source>
        <translation>Le pilote graphique a rejeté le shader %1&#xa0;: %2</translation>
    </message>
    <message>
        <source>The graphics driver has no room for a picture this large.</source>
        <translation>Le pilote graphique manque de place pour une image aussi grande.</translation>
    </message>
    <message>
        <source>The graphics driver shows at most %1 cells a side.</source>
        <translation>Le pilote graphique affiche au plus %1 cellules de côté.</translation>
    </message>
</context>
<context>
    <name>Sentence</name>
    <message>
        <source>%1.</source>
        <extracomment>Makes a sentence of a note.</extracomment>
        <translation>%1.</translation>
    </message>
</context>
<context>
    <name>core</name>
    <message>
        <source>the example has too many voids: it needs a whole piece at least %1 cells across</source>
        <translation>l’exemple a trop de lacunes&#xa0;: il lui faut une partie intacte d’au moins %1 cellules de large</translation>
    </message>
    <message>
        <source>the example is too small: it has %1 cells, and needs at least %2 each way</source>
        <translation>l’exemple est trop petit&#xa0;: il a %1 cellules, et il en faut au moins %2 dans chaque sens</translation>
    </message>
    <message>
        <source>the example is flat: it has no landforms to take a style from</source>
        <translation>l’exemple est plat&#xa0;: il n’a aucun relief dont tirer un style</translation>
    </message>
    <message>
        <source>the mesh would need more than %1 vertices: allow a larger error, or use tiles</source>
        <translation>le maillage dépasserait %1 sommets&#xa0;: autorisez une erreur plus grande, ou utilisez des tuiles</translation>
    </message>
    <message>
        <source>a mesh&apos;s sides must be from 2 to %1 cells</source>
        <translation>les côtés d’un maillage doivent mesurer de 2 à %1 cellules</translation>
    </message>
    <message>
        <source>%1: has too many voids to take detail from</source>
        <translation>%1&#xa0;: a trop de lacunes pour fournir du détail</translation>
    </message>
    <message>
        <source>the levels of detail must be from %1 to %2</source>
        <translation>le nombre de niveaux de détail doit être compris entre %1 et %2</translation>
    </message>
    <message>
        <source>the strength of detail must be from 0 to 3</source>
        <translation>l’intensité du détail doit être comprise entre 0 et 3</translation>
    </message>
    <message>
        <source>with detail it would be %1 cells across, and the limit is %2; the most levels that it can take is %3</source>
        <translation>avec le détail, le terrain ferait %1 cellules de large, alors que la limite est de %2&#xa0;; nombre maximal de niveaux possible&#xa0;: %3</translation>
    </message>
    <message>
        <source>it has too few cells to replace so many levels of its detail</source>
        <translation>le terrain a trop peu de cellules pour remplacer autant de niveaux de son détail</translation>
    </message>
    <message>
        <source>it needs at least 2x2 cells to take detail</source>
        <translation>le terrain doit avoir au moins 2x2 cellules pour recevoir du détail</translation>
    </message>
    <message>
        <source>there is no example to take detail from</source>
        <translation>il n’y a aucun exemple dont tirer du détail</translation>
    </message>
    <message>
        <source>%1: an example needs at least %2 cells on each side</source>
        <translation>%1&#xa0;: un exemple doit avoir au moins %2 cellules de côté</translation>
    </message>
    <message>
        <source>%1: is too coarse to supply %2 at true size, so its own finest detail is shrunk to fit</source>
        <translation>%1&#xa0;: n’a pas une résolution suffisante pour fournir %2 à taille réelle&#xa0;; son détail le plus fin est donc réduit en conséquence</translation>
    </message>
    <message>
        <source>the finest level</source>
        <translation>le niveau le plus fin</translation>
    </message>
    <message>
        <source>the finest %1 levels</source>
        <translation>les %1 niveaux les plus fins</translation>
    </message>
    <message>
        <source>no such file</source>
        <translation>fichier introuvable</translation>
    </message>
    <message>
        <source>is not a zip file, or has been cut short</source>
        <translation>n’est pas un fichier zip, ou a été tronqué</translation>
    </message>
    <message>
        <source>cannot be opened: %1</source>
        <translation>ne peut pas être ouvert&#xa0;: %1</translation>
    </message>
    <message>
        <source>is not an ordinary file</source>
        <translation>n’est pas un fichier ordinaire</translation>
    </message>
    <message>
        <source>has an entry whose path leads outside the archive</source>
        <translation>contient une entrée dont le chemin sort de l’archive</translation>
    </message>
    <message>
        <source>is missing</source>
        <translation>est introuvable</translation>
    </message>
    <message>
        <source>claims %1 bytes, where %2 is the most</source>
        <translation>annonce %1 octets, alors que le maximum est de %2</translation>
    </message>
    <message>
        <source>cannot be unpacked</source>
        <translation>ne peut pas être décompressé</translation>
    </message>
    <message>
        <source>has no labels: it is clear all over</source>
        <translation>n’a aucune étiquette&#xa0;: l’image est entièrement transparente</translation>
    </message>
    <message>
        <source>is not a label picture: it must have flat areas in at most %1 colours</source>
        <translation>n’est pas une image d’étiquettes&#xa0;: il faut des aplats d’au plus %1 couleurs</translation>
    </message>
    <message>
        <source>has a class in %1, which the photograph&apos;s labels lack</source>
        <translation>a une classe de couleur %1, absente des étiquettes de la photo</translation>
    </message>
    <message>
        <source>cannot start a download</source>
        <translation>impossible de lancer un téléchargement</translation>
    </message>
    <message>
        <source>the answer is too long</source>
        <translation>la réponse est trop longue</translation>
    </message>
    <message>
        <source>is truncated: it is too short for %1 cells</source>
        <translation>est tronqué&#xa0;: il est trop court pour %1 cellules</translation>
    </message>
    <message>
        <source>is truncated</source>
        <translation>est tronqué</translation>
    </message>
    <message>
        <source>does not match its header</source>
        <translation>ne correspond pas à son en-tête</translation>
    </message>
    <message>
        <source>should be a name and one number</source>
        <translation>devrait contenir un nom et un seul nombre</translation>
    </message>
    <message>
        <source>has no %1 in its header</source>
        <translation>n’a pas de %1 dans son en-tête</translation>
    </message>
    <message>
        <source>has %1 %2, which must be a whole number from 1 to %3</source>
        <translation>indique %2 pour %1, qui doit être un entier compris entre 1 et %3</translation>
    </message>
    <message>
        <source>%1: it has %2 values for %3 cells</source>
        <translation>%1&#xa0;: il a %2 valeurs pour %3 cellules</translation>
    </message>
    <message>
        <source>It ends early.</source>
        <translation>Il se termine prématurément.</translation>
    </message>
    <message>
        <source>is truncated, damaged or too large (%1)</source>
        <translation>est tronqué, endommagé ou trop grand (%1)</translation>
    </message>
    <message>
        <source>has no channels</source>
        <translation>n’a aucun canal</translation>
    </message>
    <message>
        <source>assumed that the channel &quot;%1&quot; holds the heights</source>
        <translation>le canal «&#xa0;%1&#xa0;» est supposé contenir les altitudes</translation>
    </message>
    <message>
        <source>has &quot;%1&quot; where a number should be</source>
        <translation>contient «&#xa0;%1&#xa0;» à la place d’un nombre</translation>
    </message>
    <message>
        <source>is too large: %1 cells, and the limit is as many as in %2; read a part of it, or give it overviews</source>
        <translation>est trop grand&#xa0;: %1 cellules, alors que la limite équivaut à %2&#xa0;; lisez-en une partie, ou ajoutez-lui des aperçus</translation>
    </message>
    <message>
        <source>assumed that the value %1 means no data</source>
        <translation>la valeur %1 est supposée indiquer l’absence de données</translation>
    </message>
    <message>
        <source>the file is too large to load whole: every %1 cells were averaged; read a part of it for its full detail</source>
        <translation>le fichier est trop grand pour être chargé en entier&#xa0;: chaque bloc de %1 cellules a été moyenné&#xa0;; lisez-en une partie pour avoir tout son détail</translation>
    </message>
    <message>
        <source>holds complex numbers, not heights</source>
        <translation>contient des nombres complexes, et non des altitudes</translation>
    </message>
    <message>
        <source>is not an 8-bit colour picture, so it has no colour code</source>
        <translation>n’est pas une image en couleurs 8 bits, et n’a donc pas de codage par couleurs</translation>
    </message>
    <message>
        <source>is damaged: it uses a colour that its palette lacks</source>
        <translation>est endommagé&#xa0;: il utilise une couleur absente de sa palette</translation>
    </message>
    <message>
        <source>no height scale is given: assumed metres</source>
        <translation>aucune échelle d’altitude n’est indiquée&#xa0;: les valeurs sont supposées en mètres</translation>
    </message>
    <message>
        <source>no height scale is given: assumed heights from 0 to %1 m, for the slopes of hill country</source>
        <translation>aucune échelle d’altitude n’est indiquée&#xa0;: les altitudes sont supposées aller de 0 à %1 m, ce qui donne des pentes de collines</translation>
    </message>
    <message>
        <source>half floats have only 11 bits: the steps were smoothed, but fine detail is lost; use 32 bits if you can</source>
        <translation>les demi-flottants n’ont que 11 bits&#xa0;: les paliers ont été lissés, mais le détail fin est perdu&#xa0;; utilisez si possible 32 bits</translation>
    </message>
    <message>
        <source>8-bit heights have only 256 levels: the steps were smoothed, but fine detail is lost; use 16 bits if you can</source>
        <translation>les altitudes sur 8 bits n’ont que 256 niveaux&#xa0;: les paliers ont été lissés, mais le détail fin est perdu&#xa0;; utilisez si possible 16 bits</translation>
    </message>
    <message>
        <source>is a zip file with several rasters of the same ground; unpack the one you want</source>
        <translation>est un fichier zip contenant plusieurs rasters de la même zone&#xa0;; extrayez celui que vous voulez</translation>
    </message>
    <message>
        <source>is not on the same grid as the other tiles; unpack the one you want</source>
        <translation>n’est pas sur la même grille que les autres tuiles&#xa0;; extrayez celle que vous voulez</translation>
    </message>
    <message>
        <source>is a zip file with too many files in it</source>
        <translation>est un fichier zip contenant trop de fichiers</translation>
    </message>
    <message>
        <source>is a zip file that is damaged or holds no raster</source>
        <translation>est un fichier zip endommagé ou sans aucun raster</translation>
    </message>
    <message>
        <source>is a zip file with more than %1 tiles</source>
        <translation>est un fichier zip contenant plus de %1 tuiles</translation>
    </message>
    <message>
        <source>is a zip file with %1 rasters that do not say where they lie; unpack the one you want</source>
        <translation>est un fichier zip contenant %1 rasters non géoréférencés&#xa0;; extrayez celui que vous voulez</translation>
    </message>
    <message>
        <source>of the zip file&apos;s rasters, took the one that has a place: %1</source>
        <translation>parmi les rasters du fichier zip, celui qui est géoréférencé a été retenu&#xa0;: %1</translation>
    </message>
    <message>
        <source>passed over the .json file beside it, which is for %1 cells</source>
        <translation>le fichier .json voisin a été ignoré, car il est prévu pour %1 cellules</translation>
    </message>
    <message>
        <source>the file has no header: assumed %1 cells of %2, %3</source>
        <translation>le fichier n’a pas d’en-tête&#xa0;: il est supposé contenir %1 cellules de type %2, en %3</translation>
    </message>
    <message>
        <source>big-endian</source>
        <translation>gros-boutiste</translation>
    </message>
    <message>
        <source>little-endian</source>
        <translation>petit-boutiste</translation>
    </message>
    <message>
        <source>is truncated or damaged</source>
        <translation>est tronqué ou endommagé</translation>
    </message>
    <message>
        <source>is truncated, or is not as described: its %1 bytes are not %2 cells</source>
        <translation>est tronqué, ou ne correspond pas à sa description&#xa0;: ses %1 octets ne font pas %2 cellules</translation>
    </message>
    <message>
        <source>is truncated, or is not as described: its %1 bytes are not whole cells</source>
        <translation>est tronqué, ou ne correspond pas à sa description&#xa0;: ses %1 octets ne font pas un nombre entier de cellules</translation>
    </message>
    <message>
        <source>has no column for the height</source>
        <translation>n’a pas de colonne pour l’altitude</translation>
    </message>
    <message>
        <source>lacks a coordinate</source>
        <translation>a une coordonnée manquante</translation>
    </message>
    <message>
        <source>has no lines of plain numbers near its start; a thousands separator is not allowed</source>
        <translation>n’a aucune ligne de simples nombres vers son début&#xa0;; les séparateurs de milliers ne sont pas admis</translation>
    </message>
    <message>
        <source>is too large: the limit for a table is 1 GB and 4097x4097 points; convert it to a GeoTIFF</source>
        <translation>est trop grand&#xa0;: une table est limitée à 1 Go et à 4097x4097 points&#xa0;; convertissez-le en GeoTIFF</translation>
    </message>
    <message>
        <source>has %1 values, and those before it have %2</source>
        <translation>a %1 valeurs, alors que les précédentes en ont %2</translation>
    </message>
    <message>
        <source>has too few numbers to be a grid</source>
        <translation>contient trop peu de nombres pour former une grille</translation>
    </message>
    <message>
        <source>has points that are not on a regular grid; grid them first, as gdal_grid does</source>
        <translation>contient des points qui ne sont pas sur une grille régulière&#xa0;; interpolez-les d’abord sur une grille, comme le fait gdal_grid</translation>
    </message>
    <message>
        <source>cannot be read: %1</source>
        <translation>ne peut pas être lu&#xa0;: %1</translation>
    </message>
    <message>
        <source>is a folder, not a file</source>
        <translation>est un dossier, et non un fichier</translation>
    </message>
    <message>
        <source>is empty</source>
        <translation>est vide</translation>
    </message>
    <message>
        <source>cannot be read</source>
        <translation>ne peut pas être lu</translation>
    </message>
    <message>
        <source>cannot be written as glTF</source>
        <translation>ne peut pas être écrit au format glTF</translation>
    </message>
    <message>
        <source>Terragen cannot hold heights or sides of more than 32767 cells; use another format</source>
        <translation>Terragen n’accepte ni hauteurs ni côtés de plus de 32767 cellules&#xa0;; utilisez un autre format</translation>
    </message>
    <message>
        <source>there must be from 1 to %1 tiles each way</source>
        <translation>il faut de 1 à %1 tuiles dans chaque sens</translation>
    </message>
    <message>
        <source>an export&apos;s sides must be from 2 to %1 cells</source>
        <translation>les côtés d’un export doivent mesurer de 2 à %1 cellules</translation>
    </message>
    <message>
        <source>a world&apos;s longer side must be from %1 to %2 cells</source>
        <translation>le plus grand côté d’un monde doit mesurer de %1 à %2 cellules</translation>
    </message>
    <message>
        <source>a mesh&apos;s error must be from %1 to %2 m</source>
        <translation>l’erreur d’un maillage doit être comprise entre %1 et %2 m</translation>
    </message>
    <message>
        <source>%1 takes only squares of %2</source>
        <translation>%1 n’accepte que des carrés de %2</translation>
    </message>
    <message>
        <source>there is no tile %1,%2: there are %3, counted from 0</source>
        <translation>la tuile %1,%2 n’existe pas&#xa0;: il y en a %3, numérotées à partir de 0</translation>
    </message>
    <message>
        <source>a world&apos;s tiles may have at most %1 cells a side: ask for more of them</source>
        <translation>les tuiles d’un monde ont au plus %1 cellules de côté&#xa0;: demandez davantage de tuiles</translation>
    </message>
    <message>
        <source>the export would be %1 cells in all, and the limit is %2 a side</source>
        <translation>l’export ferait %1 cellules en tout, alors que la limite est de %2 par côté</translation>
    </message>
    <message>
        <source>the world has %1 cells, in %2 tiles of %3</source>
        <translation>le monde compte %1 cellules, en %2 tuiles de %3</translation>
    </message>
    <message>
        <source>resampled from %1 to %2 cells</source>
        <translation>rééchantillonné de %1 à %2 cellules</translation>
    </message>
    <message>
        <source>Terragen needs square cells, so the size must have the terrain&apos;s shape: give only a width</source>
        <translation>Terragen exige des cellules carrées&#xa0;; la taille doit donc respecter les proportions du terrain&#xa0;: n’indiquez qu’une largeur</translation>
    </message>
    <message>
        <source>the cells are not square, so the scales across and down differ</source>
        <translation>les cellules ne sont pas carrées&#xa0;; l’échelle diffère donc en largeur et en longueur</translation>
    </message>
    <message>
        <source>a heightmap&apos;s name must end in %1</source>
        <translation>le nom d’une carte de hauteur doit se terminer par %1</translation>
    </message>
    <message>
        <source>a heightmap&apos;s name must end in %1 for %2</source>
        <translation>le nom d’une carte de hauteur doit se terminer par %1 pour %2</translation>
    </message>
    <message>
        <source>cannot be made: %1</source>
        <translation>ne peut pas être créé&#xa0;: %1</translation>
    </message>
    <message>
        <source>Cells</source>
        <translation>Cellules</translation>
    </message>
    <message>
        <source>Cell width (m)</source>
        <translation>Largeur de cellule (m)</translation>
    </message>
    <message>
        <source>Cell height (m)</source>
        <translation>Hauteur de cellule (m)</translation>
    </message>
    <message>
        <source>Black (m)</source>
        <translation>Noir (m)</translation>
    </message>
    <message>
        <source>Lowest (m)</source>
        <translation>Minimum (m)</translation>
    </message>
    <message>
        <source>White (m)</source>
        <translation>Blanc (m)</translation>
    </message>
    <message>
        <source>Highest (m)</source>
        <translation>Maximum (m)</translation>
    </message>
    <message>
        <source>the terrain has no coordinate system, so the file has none</source>
        <translation>le terrain n’a pas de système de coordonnées&#xa0;; le fichier n’en a donc pas non plus</translation>
    </message>
    <message>
        <source>the terrain has no %1 to make a map of</source>
        <translation>le terrain n’a pas de quoi produire la carte «&#xa0;%1&#xa0;»</translation>
    </message>
    <message>
        <source>tiles that an earlier run had finished, and that were kept: %1</source>
        <translation>tuiles terminées lors d’une exécution précédente, et conservées&#xa0;: %1</translation>
    </message>
    <message>
        <source>%1 triangles, within %2 m of the terrain</source>
        <translation>%1 triangles, à %2 m au plus du terrain</translation>
    </message>
    <message>
        <source>cannot be written: the terrain lacks heights</source>
        <translation>ne peut pas être écrit&#xa0;: il manque des altitudes au terrain</translation>
    </message>
    <message>
        <source>the place is off the map</source>
        <translation>le lieu est hors de la carte</translation>
    </message>
    <message>
        <source>a place must be from %1 to %2 km wide</source>
        <translation>un lieu doit mesurer de %1 à %2 km de large</translation>
    </message>
    <message>
        <source>a place must have from %1 to %2 cells a side</source>
        <translation>un lieu doit avoir de %1 à %2 cellules de côté</translation>
    </message>
    <message>
        <source>the server lacks %1 of the %2 tiles</source>
        <translation>il manque au serveur %1 des %2 tuiles</translation>
    </message>
    <message>
        <source>its tiles are not heights in the Terrarium code</source>
        <translation>ses tuiles ne sont pas des altitudes codées en Terrarium</translation>
    </message>
    <message>
        <source>%1: their ground was filled in</source>
        <translation>%1&#xa0;: la zone manquante a été comblée</translation>
    </message>
    <message>
        <source>has %1 in it, which stands for style %2, but the last style is number %3</source>
        <translation>contient la couleur «&#xa0;%1&#xa0;», qui désigne le style %2, alors que le dernier style porte le numéro %3</translation>
    </message>
    <message>
        <source>red</source>
        <translation>rouge</translation>
    </message>
    <message>
        <source>green</source>
        <translation>vert</translation>
    </message>
    <message>
        <source>blue</source>
        <translation>bleu</translation>
    </message>
    <message>
        <source>yellow</source>
        <translation>jaune</translation>
    </message>
    <message>
        <source>magenta</source>
        <translation>magenta</translation>
    </message>
    <message>
        <source>cyan</source>
        <translation>cyan</translation>
    </message>
    <message>
        <source>orange</source>
        <translation>orange</translation>
    </message>
    <message>
        <source>violet</source>
        <translation>violet</translation>
    </message>
    <message>
        <source>%1 is not a latitude and a longitude, such as 36.1, -112.1</source>
        <translation>%1 n’est pas une latitude suivie d’une longitude, comme 36.1, -112.1</translation>
    </message>
    <message>
        <source>%1 is off the map: the latitude comes first and is at most 84, and a longitude at most 180</source>
        <translation>%1 est hors de la carte&#xa0;: la latitude vient en premier et vaut au plus 84, et la longitude au plus 180</translation>
    </message>
    <message>
        <source>its levels were stretched to look like a photograph</source>
        <translation>ses niveaux ont été étirés pour lui donner l’aspect d’une photo</translation>
    </message>
    <message>
        <source>is %1, but a photograph needs %2 pixels each way</source>
        <translation>mesure %1, alors qu’une photo doit avoir au moins %2 pixels dans chaque sens</translation>
    </message>
    <message>
        <source>has no band %1: its last is %2</source>
        <translation>n’a pas de bande %1&#xa0;: sa dernière est la bande %2</translation>
    </message>
    <message>
        <source>of its %1 bands, %2, %3 and %4 were taken for red, green and blue</source>
        <translation>sur ses %1 bandes, les bandes %2, %3 et %4 ont servi pour le rouge, le vert et le bleu</translation>
    </message>
    <message>
        <source>shows nothing: it is all black, white, clear or without data</source>
        <translation>ne montre rien&#xa0;: tout y est noir, blanc, transparent ou sans données</translation>
    </message>
    <message>
        <source>was reduced to %1</source>
        <translation>a été réduit à %1</translation>
    </message>
    <message>
        <source>the photograph</source>
        <translation>la photo</translation>
    </message>
    <message>
        <source>the terrain</source>
        <translation>le terrain</translation>
    </message>
    <message>
        <source>is not a picture: it holds values that are not numbers</source>
        <translation>n’est pas une image&#xa0;: certaines de ses valeurs ne sont pas des nombres</translation>
    </message>
    <message>
        <source>is %1, which is not the shape of %2 (%3)</source>
        <translation>mesure %1, et n’a donc pas les mêmes proportions que %2 (%3)</translation>
    </message>
    <message>
        <source>cannot find the folder of the running program</source>
        <translation>impossible de trouver le dossier du programme en cours d’exécution</translation>
    </message>
    <message>
        <source>cannot be written: %1</source>
        <translation>ne peut pas être écrit&#xa0;: %1</translation>
    </message>
    <message>
        <source>is not a TIFF or a PNG with one band</source>
        <translation>n’est pas un TIFF ou un PNG à une seule bande</translation>
    </message>
    <message>
        <source>is not a TIFF or a PNG with %1 bands</source>
        <translation>n’est pas un TIFF ou un PNG à %1 bandes</translation>
    </message>
    <message>
        <source>is %1 and should be %2</source>
        <translation>mesure %1 au lieu de %2</translation>
    </message>
    <message>
        <source>cannot be decoded</source>
        <translation>ne peut pas être décodé</translation>
    </message>
    <message>
        <source>is a zip file with %1 rasters; unpack the one you want</source>
        <translation>est un fichier zip contenant %1 rasters&#xa0;; extrayez celui que vous voulez</translation>
    </message>
    <message>
        <source>is a virtual raster, which points at other files; convert it to a GeoTIFF</source>
        <translation>est un raster virtuel, qui renvoie à d’autres fichiers&#xa0;; convertissez-le en GeoTIFF</translation>
    </message>
    <message>
        <source>is an OpenEXR image, which serves only for heights; save it as a PNG</source>
        <translation>est une image OpenEXR, qui ne sert que pour les altitudes&#xa0;; enregistrez-la en PNG</translation>
    </message>
    <message>
        <source>is text with a byte-order mark, and neither an Esri ASCII grid nor a table of numbers</source>
        <translation>est un texte avec un indicateur d’ordre des octets (BOM), mais ni une grille ASCII Esri ni une table de nombres</translation>
    </message>
    <message>
        <source>is not an image or an elevation grid in a known format</source>
        <translation>n’est ni une image ni une grille d’altitudes d’un format connu</translation>
    </message>
    <message>
        <source>is too large: %1 cells, and the limit is as many as in %2</source>
        <translation>est trop grand&#xa0;: %1 cellules, alors que la limite équivaut à %2</translation>
    </message>
    <message>
        <source>is truncated or damaged (%1)</source>
        <translation>est tronqué ou endommagé (%1)</translation>
    </message>
    <message>
        <source>holds several grids, or none; save the one you want as a GeoTIFF</source>
        <translation>contient plusieurs grilles, ou aucune&#xa0;; enregistrez celle que vous voulez en GeoTIFF</translation>
    </message>
    <message>
        <source>is too large: it is stored in pieces of %1 cells, and the limit is %2</source>
        <translation>est trop grand&#xa0;: il est stocké par blocs de %1 cellules, alors que la limite est de %2</translation>
    </message>
    <message>
        <source>points at another file for its overviews, which is not allowed</source>
        <translation>renvoie à un autre fichier pour ses aperçus, ce qui n’est pas autorisé</translation>
    </message>
    <message>
        <source>points at a file outside its own folder, which is not allowed</source>
        <translation>renvoie à un fichier situé hors de son dossier, ce qui n’est pas autorisé</translation>
    </message>
    <message>
        <source>the cells are angles, and no latitude is given: assumed the equator</source>
        <translation>les cellules sont des angles et aucune latitude n’est indiquée&#xa0;: le terrain est supposé à l’équateur</translation>
    </message>
    <message>
        <source>heights are in the unknown unit &quot;%1&quot;: assumed metres</source>
        <translation>les altitudes sont dans l’unité inconnue «&#xa0;%1&#xa0;»&#xa0;: elles sont supposées en mètres</translation>
    </message>
    <message>
        <source>no coordinate system is given: assumed degrees of longitude and latitude</source>
        <translation>aucun système de coordonnées n’est indiqué&#xa0;: elles sont supposées en degrés de longitude et de latitude</translation>
    </message>
    <message>
        <source>the grid is turned from north: assumed that its top is north</source>
        <translation>la grille n’est pas orientée au nord&#xa0;: son bord supérieur est pris pour le nord</translation>
    </message>
    <message>
        <source>the map is in feet, and heights have no unit: assumed feet</source>
        <translation>la carte est en pieds et les altitudes n’ont pas d’unité&#xa0;: elles sont supposées en pieds</translation>
    </message>
    <message>
        <source>cannot have cells of %1 m</source>
        <translation>ne peut pas avoir des cellules de %1 m</translation>
    </message>
    <message>
        <source>cannot have heights from %1 to %2 m</source>
        <translation>ne peut pas avoir des altitudes de %1 à %2 m</translation>
    </message>
    <message>
        <source>cannot have %1 cells</source>
        <translation>ne peut pas avoir %1 cellules</translation>
    </message>
    <message>
        <source>has an impossible cell size of %1 by %2 m</source>
        <translation>a une taille de cellule impossible&#xa0;: %1 sur %2 m</translation>
    </message>
    <message>
        <source>has no such part: it has %1 cells</source>
        <translation>ne contient pas cette partie&#xa0;: il a %1 cellules</translation>
    </message>
    <message>
        <source>no cell size is given: assumed %1 m</source>
        <translation>aucune taille de cellule n’est indiquée&#xa0;: elle est supposée de %1 m</translation>
    </message>
    <message>
        <source>has no heights: every cell is void</source>
        <translation>n’a aucune altitude&#xa0;: toutes les cellules sont vides</translation>
    </message>
    <message>
        <source>has an impossible height of %1 m</source>
        <translation>a une altitude impossible de %1 m</translation>
    </message>
    <message>
        <source>cannot be written: its folder does not exist</source>
        <translation>ne peut pas être écrit&#xa0;: son dossier n’existe pas</translation>
    </message>
    <message>
        <source>is damaged: it has no number for %1</source>
        <translation>est endommagé&#xa0;: il n’a pas de nombre pour %1</translation>
    </message>
    <message>
        <source>is damaged: it is not JSON with a width and a height</source>
        <translation>est endommagé&#xa0;: ce n’est pas du JSON avec une largeur et une hauteur</translation>
    </message>
    <message>
        <source>%1, %2</source>
        <translation>%1, %2</translation>
    </message>
    <message>
        <source>%1 or %2</source>
        <translation>%1 ou %2</translation>
    </message>
    <message>
        <source>has a line that is too long</source>
        <translation>contient une ligne trop longue</translation>
    </message>
    <message>
        <source>line %1 %2</source>
        <translation>la ligne %1 %2</translation>
    </message>
    <message>
        <source>the tiles&apos; address must start with http:// or https://, and have {z}, {x} and {y} in it</source>
        <translation>l’adresse des tuiles doit commencer par http:// ou https://, et contenir {z}, {x} et {y}</translation>
    </message>
    <message>
        <source>cannot be reached (%1); is this computer offline?</source>
        <translation>est injoignable (%1)&#xa0;; cet ordinateur est-il hors ligne&#xa0;?</translation>
    </message>
    <message>
        <source>could not be downloaded (%1)</source>
        <translation>le téléchargement a échoué (%1)</translation>
    </message>
    <message>
        <source>is damaged, or is not an elevation tile of 256 pixels</source>
        <translation>est endommagé, ou n’est pas une tuile d’altitudes de 256 pixels</translation>
    </message>
    <message>
        <source>the server answered with status %1</source>
        <translation>le serveur a répondu par le code %1</translation>
    </message>
    <message>
        <source>has no &quot;%1&quot;</source>
        <translation>n’a pas de &quot;%1&quot;</translation>
    </message>
    <message>
        <source>needs a number for %1</source>
        <translation>exige un nombre pour %1</translation>
    </message>
    <message>
        <source>needs a list of %1 numbers for %2</source>
        <translation>exige une liste de %1 nombres pour %2</translation>
    </message>
    <message>
        <source>needs a list for %1</source>
        <translation>exige une liste pour %1</translation>
    </message>
    <message>
        <source>each stroke</source>
        <translation>chaque trait</translation>
    </message>
    <message>
        <source>each point</source>
        <translation>chaque point</translation>
    </message>
    <message>
        <source>needs true or false for &quot;on_ridge&quot;</source>
        <translation>exige true ou false pour &quot;on_ridge&quot;</translation>
    </message>
    <message>
        <source>needs &quot;automatic&quot;, &quot;sky&quot; or &quot;land&quot; for &quot;backdrop&quot;</source>
        <translation>exige &quot;automatic&quot;, &quot;sky&quot; ou &quot;land&quot; pour &quot;backdrop&quot;</translation>
    </message>
    <message>
        <source>is not JSON:%1</source>
        <translation>n’est pas du JSON&#xa0;:%1</translation>
    </message>
    <message>
        <source>view %1 %2</source>
        <translation>la vue %1 %2</translation>
    </message>
    <message>
        <source>a picture&apos;s name must end in .png</source>
        <translation>le nom d’une image doit se terminer par .png</translation>
    </message>
    <message>
        <source>Olinda, Brazil</source>
        <translation>Olinda, Brésil</translation>
    </message>
    <message>
        <source>the photograph has none of the class in %1, so its paint on the terrain is passed over</source>
        <translation>la classe de couleur %1 est absente de la photo&#xa0;; ce qui en est peint sur le terrain est donc ignoré</translation>
    </message>
    <message>
        <source>the crop lies outside its %1 cells</source>
        <translation>le recadrage tombe hors de ses %1 cellules</translation>
    </message>
    <message>
        <source>the crop must take at least %1 of its %2 cells</source>
        <translation>le recadrage doit garder au moins %1 de ses %2 cellules</translation>
    </message>
    <message>
        <source>is damaged: %1</source>
        <translation>est endommagé&#xa0;: %1</translation>
    </message>
    <message>
        <source>the list of built-in styles is missing</source>
        <translation>la liste des styles intégrés est introuvable</translation>
    </message>
    <message>
        <source>there is no folder for styles: name one in RIDGELINE_STYLES</source>
        <translation>il n’y a pas de dossier pour les styles&#xa0;: indiquez-en un dans RIDGELINE_STYLES</translation>
    </message>
    <message>
        <source>is not in your own folder of styles, so it stays</source>
        <translation>n’est pas dans votre propre dossier de styles, et est donc conservé</translation>
    </message>
    <message>
        <source>cannot be removed: %1</source>
        <translation>ne peut pas être supprimé&#xa0;: %1</translation>
    </message>
    <message>
        <source>the guide&apos;s relief is out of range</source>
        <translation>le relief du guide est hors limites</translation>
    </message>
    <message>
        <source>the list of places is missing or damaged</source>
        <translation>la liste des lieux est introuvable ou endommagée</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not in the list of places, and is not a latitude and a longitude</source>
        <translation>«&#xa0;%1&#xa0;» ne figure pas dans la liste des lieux, et n’est pas une latitude suivie d’une longitude</translation>
    </message>
    <message>
        <source>cannot be written: its skyline strokes have too many points</source>
        <translation>ne peut pas être écrit&#xa0;: ses traits d’horizon ont trop de points</translation>
    </message>
    <message>
        <source>is damaged: in %1,%2</source>
        <translation>est endommagé&#xa0;: dans %1,%2</translation>
    </message>
    <message>
        <source>is damaged: its %1 is not a whole number from %2 to %3</source>
        <translation>est endommagé&#xa0;: sa valeur %1 n’est pas un entier compris entre %2 et %3</translation>
    </message>
    <message>
        <source>is damaged: it has a cell size or a height that no terrain can have</source>
        <translation>est endommagé&#xa0;: il a une taille de cellule ou une altitude impossible pour un terrain</translation>
    </message>
    <message>
        <source>is damaged: %1 %2</source>
        <translation>est endommagé&#xa0;: %1 %2</translation>
    </message>
    <message>
        <source>is damaged: its %1 is out of range</source>
        <translation>est endommagé&#xa0;: sa valeur %1 est hors limites</translation>
    </message>
    <message>
        <source>is damaged: its %1 is unknown</source>
        <translation>est endommagé&#xa0;: sa valeur %1 est inconnue</translation>
    </message>
    <message>
        <source>is damaged: its %1 are not a list of %2 to %3</source>
        <translation>est endommagé&#xa0;: sa valeur %1 n’est pas une liste de %2 à %3 éléments</translation>
    </message>
    <message>
        <source>is damaged: its style&apos;s voids and heights differ in size</source>
        <translation>est endommagé&#xa0;: les lacunes et les altitudes de son style n’ont pas la même taille</translation>
    </message>
    <message>
        <source>is damaged: its style&apos;s photograph and heights differ in size</source>
        <translation>est endommagé&#xa0;: la photo et les altitudes de son style n’ont pas la même taille</translation>
    </message>
    <message>
        <source>is damaged: its seed is not a whole number</source>
        <translation>est endommagé&#xa0;: sa graine n’est pas un entier</translation>
    </message>
    <message>
        <source>is damaged: the parts of its photograph differ in size</source>
        <translation>est endommagé&#xa0;: les parties de sa photo n’ont pas la même taille</translation>
    </message>
    <message>
        <source>is damaged: its texture has no classes</source>
        <translation>est endommagé&#xa0;: sa texture n’a aucune classe</translation>
    </message>
    <message>
        <source>is not a whole Ridgeline project: %1 %2</source>
        <translation>n’est pas un projet Ridgeline complet&#xa0;: %1 %2</translation>
    </message>
    <message>
        <source>is not a Ridgeline project</source>
        <translation>n’est pas un projet Ridgeline</translation>
    </message>
    <message>
        <source>was saved by a newer Ridgeline, in format %1; this one reads up to format %2</source>
        <translation>a été enregistré par une version plus récente de Ridgeline, au format %1&#xa0;; celle-ci lit jusqu’au format %2</translation>
    </message>
    <message>
        <source>is damaged: its terrain and its colours differ in size</source>
        <translation>est endommagé&#xa0;: son terrain et ses couleurs n’ont pas la même taille</translation>
    </message>
    <message>
        <source>is damaged: its terrain and its layout differ in size</source>
        <translation>est endommagé&#xa0;: son terrain et son plan n’ont pas la même taille</translation>
    </message>
    <message>
        <source>the heights of %1</source>
        <translation>les altitudes de «&#xa0;%1&#xa0;»</translation>
    </message>
    <message>
        <source>a style&apos;s scale must be from %1 to %2</source>
        <translation>l’échelle d’un style doit être comprise entre %1 et %2</translation>
    </message>
    <message>
        <source>would be %1 at that scale, which is too large; crop it</source>
        <translation>mesurerait %1 à cette échelle, ce qui est trop grand&#xa0;; recadrez-le</translation>
    </message>
    <message>
        <source>no such file or style (%1)</source>
        <translation>fichier ou style introuvable (%1)</translation>
    </message>
    <message>
        <source>view %1 has its camera outside the map</source>
        <translation>la vue %1 a sa caméra hors de la carte</translation>
    </message>
    <message>
        <source>a project holds at most %1 views</source>
        <translation>un projet contient au plus %1 vues</translation>
    </message>
    <message>
        <source>cannot be at the distance asked, because of another stroke</source>
        <translation>ne peut pas être à la distance demandée, à cause d’un autre trait</translation>
    </message>
    <message>
        <source>is left out: it conflicts with view %1, stroke %2, as one would hide the other at any distance</source>
        <translation>est écarté&#xa0;: il est en conflit avec le trait %2 de la vue %1, car l’un cacherait l’autre à toute distance</translation>
    </message>
    <message>
        <source>is left out: it would need a cliff beside a camera, water or a pin</source>
        <translation>est écarté&#xa0;: il exigerait une falaise près d’une caméra, de l’eau ou d’un repère</translation>
    </message>
    <message>
        <source>has its camera outside the map, so only strokes that point at the map can be met</source>
        <translation>a sa caméra hors de la carte&#xa0;; seuls les traits qui pointent vers la carte peuvent donc être suivis</translation>
    </message>
    <message>
        <source>has its camera under the ground, so it is lifted to stand 2 m above it</source>
        <translation>a sa caméra sous le sol&#xa0;; celle-ci est donc remontée à 2 m au-dessus</translation>
    </message>
    <message>
        <source>is left out: it is too short from left to right to be a skyline</source>
        <translation>est écarté&#xa0;: il est trop court de gauche à droite pour former un horizon</translation>
    </message>
    <message>
        <source>doubles back, so only its top is used</source>
        <translation>revient sur lui-même&#xa0;; seule sa partie haute est donc utilisée</translation>
    </message>
    <message>
        <source>is left out: it %1</source>
        <translation>est écarté&#xa0;: il %1</translation>
    </message>
    <message>
        <source>is cut short where it %1</source>
        <translation>est coupé là où il %1</translation>
    </message>
    <message>
        <source>points off the map</source>
        <translation>pointe hors de la carte</translation>
    </message>
    <message>
        <source>is too high in the sky</source>
        <translation>est trop haut dans le ciel</translation>
    </message>
    <message>
        <source>points at the ground just in front of the camera</source>
        <translation>pointe vers le sol juste devant la caméra</translation>
    </message>
    <message>
        <source>was shaky, and is smoothed</source>
        <translation>était tremblé, et a été lissé</translation>
    </message>
    <message>
        <source>is steeper than a hill can be, and is eased</source>
        <translation>est plus raide qu’un versant ne peut l’être, et a été adouci</translation>
    </message>
    <message>
        <source>is met along only %1% of its length: it is finer than the cells there, or ground that is held is in the way</source>
        <translation>n’est suivi que sur %1&#xa0;% de sa longueur&#xa0;: il est plus fin que les cellules à cet endroit, ou une zone maintenue en place fait obstacle</translation>
    </message>
    <message>
        <source>view %1, stroke %2 %3</source>
        <translation>dans la vue %1, le trait %2 %3</translation>
    </message>
    <message>
        <source>has a stroke of more than 10000 points</source>
        <translation>a un trait de plus de 10000 points</translation>
    </message>
    <message>
        <source>has a point that is out of range</source>
        <translation>a un point hors limites</translation>
    </message>
    <message>
        <source>has a distance that is out of range</source>
        <translation>a une distance hors limites</translation>
    </message>
    <message>
        <source>has an eye or a heading that is out of range</source>
        <translation>a un point de vue ou un cap hors limites</translation>
    </message>
    <message>
        <source>needs a pitch from -89 to 89 degrees</source>
        <translation>exige une inclinaison comprise entre -89 et 89 degrés</translation>
    </message>
    <message>
        <source>needs a field of view from 5 to 120 degrees</source>
        <translation>exige un champ de vision compris entre 5 et 120 degrés</translation>
    </message>
    <message>
        <source>needs an image of 16 to 32768 pixels each way</source>
        <translation>exige une image de 16 à 32768 pixels dans chaque sens</translation>
    </message>
    <message>
        <source>has more than 64 strokes</source>
        <translation>a plus de 64 traits</translation>
    </message>
    <message>
        <source>%1 views are too many: the limit is %2</source>
        <translation>trop de vues (%1)&#xa0;: la limite est de %2</translation>
    </message>
    <message>
        <source>is off the map</source>
        <translation>est hors de la carte</translation>
    </message>
    <message>
        <source>%1 stamps are too many: the limit is %2</source>
        <translation>trop de tampons (%1)&#xa0;: la limite est de %2</translation>
    </message>
    <message>
        <source>stamp %1 %2</source>
        <translation>le tampon %1 %2</translation>
    </message>
    <message>
        <source>has too small a piece of ground</source>
        <translation>a un morceau de terrain trop petit</translation>
    </message>
    <message>
        <source>has a size, a turn or a relief that is out of range</source>
        <translation>a une taille, un angle ou un relief hors limites</translation>
    </message>
    <message>
        <source>%1 pins are too many: the limit is %2</source>
        <translation>trop de repères (%1)&#xa0;: la limite est de %2</translation>
    </message>
    <message>
        <source>pin %1 %2</source>
        <translation>le repère %1 %2</translation>
    </message>
    <message>
        <source>has a height out of range</source>
        <translation>a une altitude hors limites</translation>
    </message>
    <message>
        <source>a terrain takes from 1 to %1 styles</source>
        <translation>un terrain accepte de 1 à %1 styles</translation>
    </message>
    <message>
        <source>a style&apos;s relief is out of range</source>
        <translation>le relief d’un style est hors limites</translation>
    </message>
    <message>
        <source>the window must lie within the terrain</source>
        <translation>la fenêtre doit se trouver à l’intérieur du terrain</translation>
    </message>
    <message>
        <source>a terrain of %1 cells is out of range: each side must be from %2 to %3</source>
        <translation>un terrain de %1 cellules est hors limites&#xa0;: chaque côté doit être compris entre %2 et %3</translation>
    </message>
    <message>
        <source>a patch size of %1 cells is out of range: it must be from %2 to %3</source>
        <translation>une taille de fragment de %1 cellules est hors limites&#xa0;: elle doit être comprise entre %2 et %3</translation>
    </message>
    <message>
        <source>the play of shores must be from 0 to %1 cells</source>
        <translation>le jeu des rives doit être compris entre 0 et %1 cellules</translation>
    </message>
    <message>
        <source>variety and jitter must be from 0 to 1</source>
        <translation>la variété et la perturbation doivent être comprises entre 0 et 1</translation>
    </message>
    <message>
        <source>the magnification must be 1, 2, 4 or 8</source>
        <translation>le grossissement doit valoir 1, 2, 4 ou 8</translation>
    </message>
    <message>
        <source>the example is too small for a glued guide: it needs %1 cells each way</source>
        <translation>l’exemple est trop petit pour un guide collé&#xa0;: il lui faut %1 cellules dans chaque sens</translation>
    </message>
    <message>
        <source>patches of %1 cells do not fit in the example, which has room for %2</source>
        <translation>des fragments de %1 cellules ne tiennent pas dans l’exemple, où leur taille est limitée à %2</translation>
    </message>
    <message>
        <source>a simulation&apos;s side must be from %1 to %2</source>
        <translation>le côté d’une simulation doit être compris entre %1 et %2</translation>
    </message>
    <message>
        <source>the photograph has no heights to learn from</source>
        <translation>la photo n’a pas d’altitudes pour l’apprentissage</translation>
    </message>
    <message>
        <source>no class of the photograph may go anywhere</source>
        <translation>aucune classe de la photo ne peut être placée où que ce soit</translation>
    </message>
    <message>
        <source>%1 of %2 pixels is out of range: each side must be from %3 to %4</source>
        <translation>%1 de %2 pixels est hors limites&#xa0;: chaque côté doit être compris entre %3 et %4</translation>
    </message>
    <message>
        <source>the window must lie within the texture</source>
        <translation>la fenêtre doit se trouver à l’intérieur de la texture</translation>
    </message>
    <message>
        <source>a photograph</source>
        <translation>une photo</translation>
    </message>
    <message>
        <source>no part of the photograph has a class</source>
        <translation>aucune partie de la photo n’a de classe</translation>
    </message>
    <message>
        <source>a texture</source>
        <translation>une texture</translation>
    </message>
    <message>
        <source>part of the terrain has no class</source>
        <translation>une partie du terrain n’a pas de classe</translation>
    </message>
    <message>
        <source>the photograph has none of class %1, or too little to copy from</source>
        <translation>la classe %1 est absente de la photo, ou trop peu présente pour être copiée</translation>
    </message>
    <message>
        <source>Grand Canyon, United States</source>
        <translation>Grand Canyon, États-Unis</translation>
    </message>
    <message>
        <source>Stepped canyon</source>
        <translation>Canyon en gradins</translation>
    </message>
    <message>
        <source>Monument Valley, United States</source>
        <translation>Monument Valley, États-Unis</translation>
    </message>
    <message>
        <source>Buttes and mesas</source>
        <translation>Buttes et mesas</translation>
    </message>
    <message>
        <source>Yosemite, United States</source>
        <translation>Yosemite, États-Unis</translation>
    </message>
    <message>
        <source>Glacial trough and granite domes</source>
        <translation>Auge glaciaire et dômes de granite</translation>
    </message>
    <message>
        <source>Zion, United States</source>
        <translation>Zion, États-Unis</translation>
    </message>
    <message>
        <source>Sandstone slots</source>
        <translation>Gorges étroites de grès</translation>
    </message>
    <message>
        <source>Canyonlands, United States</source>
        <translation>Canyonlands, États-Unis</translation>
    </message>
    <message>
        <source>Winding canyons</source>
        <translation>Canyons sinueux</translation>
    </message>
    <message>
        <source>Badlands, United States</source>
        <translation>Badlands, États-Unis</translation>
    </message>
    <message>
        <source>Gullied clay</source>
        <translation>Argiles ravinées</translation>
    </message>
    <message>
        <source>Death Valley, United States</source>
        <translation>Vallée de la Mort, États-Unis</translation>
    </message>
    <message>
        <source>Desert ranges and fans</source>
        <translation>Monts désertiques, cônes alluviaux</translation>
    </message>
    <message>
        <source>Appalachians, United States</source>
        <translation>Appalaches, États-Unis</translation>
    </message>
    <message>
        <source>Long folded ridges</source>
        <translation>Longues crêtes plissées</translation>
    </message>
    <message>
        <source>Mount St Helens, United States</source>
        <translation>Mont Saint Helens, États-Unis</translation>
    </message>
    <message>
        <source>Blown volcano</source>
        <translation>Volcan éventré</translation>
    </message>
    <message>
        <source>Nā Pali Coast, Hawaii</source>
        <translation>Côte de Nā Pali, Hawaï</translation>
    </message>
    <message>
        <source>Fluted sea cliffs</source>
        <translation>Falaises côtières cannelées</translation>
    </message>
    <message>
        <source>Canadian Rockies, Canada</source>
        <translation>Rocheuses canadiennes, Canada</translation>
    </message>
    <message>
        <source>Tilted ranges</source>
        <translation>Chaînons basculés</translation>
    </message>
    <message>
        <source>Torres del Paine, Chile</source>
        <translation>Torres del Paine, Chili</translation>
    </message>
    <message>
        <source>Granite spires and lakes</source>
        <translation>Aiguilles de granite et lacs</translation>
    </message>
    <message>
        <source>Cordillera Blanca, Peru</source>
        <translation>Cordillère Blanche, Pérou</translation>
    </message>
    <message>
        <source>High ice peaks</source>
        <translation>Hauts sommets glacés</translation>
    </message>
    <message>
        <source>Mount Roraima, Venezuela</source>
        <translation>Mont Roraima, Venezuela</translation>
    </message>
    <message>
        <source>Table mountains</source>
        <translation>Montagnes tabulaires</translation>
    </message>
    <message>
        <source>Dolomites, Italy</source>
        <translation>Dolomites, Italie</translation>
    </message>
    <message>
        <source>Limestone towers</source>
        <translation>Tours calcaires</translation>
    </message>
    <message>
        <source>Matterhorn, Switzerland</source>
        <translation>Cervin, Suisse</translation>
    </message>
    <message>
        <source>Horns and glaciers</source>
        <translation>Pics pyramidaux et glaciers</translation>
    </message>
    <message>
        <source>Val d&apos;Orcia, Italy</source>
        <translation>Val d’Orcia, Italie</translation>
    </message>
    <message>
        <source>Rolling farmland</source>
        <translation>Campagne vallonnée</translation>
    </message>
    <message>
        <source>Geirangerfjord, Norway</source>
        <translation>Geirangerfjord, Norvège</translation>
    </message>
    <message>
        <source>Fjords</source>
        <translation>Fjords</translation>
    </message>
    <message>
        <source>Lofoten, Norway</source>
        <translation>Lofoten, Norvège</translation>
    </message>
    <message>
        <source>Peaks in the sea</source>
        <translation>Pics dans la mer</translation>
    </message>
    <message>
        <source>Glen Coe, Scotland</source>
        <translation>Glen Coe, Écosse</translation>
    </message>
    <message>
        <source>Worn highlands</source>
        <translation>Hautes terres érodées</translation>
    </message>
    <message>
        <source>Landmannalaugar, Iceland</source>
        <translation>Landmannalaugar, Islande</translation>
    </message>
    <message>
        <source>Volcanic hills</source>
        <translation>Collines volcaniques</translation>
    </message>
    <message>
        <source>Verdon Gorge, France</source>
        <translation>Gorges du Verdon, France</translation>
    </message>
    <message>
        <source>Limestone gorge</source>
        <translation>Gorges calcaires</translation>
    </message>
    <message>
        <source>Sossusvlei, Namibia</source>
        <translation>Sossusvlei, Namibie</translation>
    </message>
    <message>
        <source>Giant dunes</source>
        <translation>Dunes géantes</translation>
    </message>
    <message>
        <source>Drakensberg, South Africa</source>
        <translation>Drakensberg, Afrique du Sud</translation>
    </message>
    <message>
        <source>Great escarpment</source>
        <translation>Grand escarpement</translation>
    </message>
    <message>
        <source>Kilimanjaro, Tanzania</source>
        <translation>Kilimandjaro, Tanzanie</translation>
    </message>
    <message>
        <source>Lone volcano</source>
        <translation>Volcan isolé</translation>
    </message>
    <message>
        <source>Wadi Rum, Jordan</source>
        <translation>Wadi Rum, Jordanie</translation>
    </message>
    <message>
        <source>Rock islands in sand</source>
        <translation>Îlots rocheux dans le sable</translation>
    </message>
    <message>
        <source>Mount Everest, Nepal</source>
        <translation>Everest, Népal</translation>
    </message>
    <message>
        <source>The highest peaks</source>
        <translation>Les plus hauts sommets</translation>
    </message>
    <message>
        <source>Guilin, China</source>
        <translation>Guilin, Chine</translation>
    </message>
    <message>
        <source>Karst towers</source>
        <translation>Pitons karstiques</translation>
    </message>
    <message>
        <source>Loess Plateau, China</source>
        <translation>Plateau de Lœss, Chine</translation>
    </message>
    <message>
        <source>Dense ravines</source>
        <translation>Ravins serrés</translation>
    </message>
    <message>
        <source>Mount Fuji, Japan</source>
        <translation>Mont Fuji, Japon</translation>
    </message>
    <message>
        <source>Volcanic cone</source>
        <translation>Cône volcanique</translation>
    </message>
    <message>
        <source>Blue Mountains, Australia</source>
        <translation>Montagnes Bleues, Australie</translation>
    </message>
    <message>
        <source>Cliff-edged plateau</source>
        <translation>Plateau bordé de falaises</translation>
    </message>
    <message>
        <source>Milford Sound, New Zealand</source>
        <translation>Milford Sound, Nouvelle-Zélande</translation>
    </message>
    <message>
        <source>Steep fjords</source>
        <translation>Fjords escarpés</translation>
    </message>
    <message>
        <source>Jacksboro Fault, Tennessee</source>
        <translation>Faille de Jacksboro, Tennessee</translation>
    </message>
    <message>
        <source>Public-domain SRTM elevation data (NASA), from Matplotlib&apos;s sample data</source>
        <translation>Données d’altitude SRTM (NASA) du domaine public, issues des données d’exemple de Matplotlib</translation>
    </message>
    <message>
        <source>Alpine (simulated)</source>
        <translation>Alpin (simulé)</translation>
    </message>
    <message>
        <source>Simulated by Ridgeline&apos;s erosion model; not a real place</source>
        <translation>Simulé par le modèle d’érosion de Ridgeline&#xa0;; ce n’est pas un lieu réel</translation>
    </message>
    <message>
        <source>Canyon (simulated)</source>
        <translation>Canyon (simulé)</translation>
    </message>
    <message>
        <source>Rolling hills (simulated)</source>
        <translation>Collines (simulées)</translation>
    </message>
    <message>
        <source>is larger than an example need be, so its most typical part is used, in full detail: %1,%2,%3,%4</source>
        <translation>est plus grand qu’il ne faut pour un exemple&#xa0;; sa partie la plus typique est donc utilisée, en pleine résolution&#xa0;: %1,%2,%3,%4</translation>
    </message>
    <message>
        <source>at most %1 detail patches can be placed</source>
        <translation>on peut placer au plus %1 pièces de détail</translation>
    </message>
    <message>
        <source>a detail patch needs at least %1 cells on each side</source>
        <translation>une pièce de détail doit avoir au moins %1 cellules de côté</translation>
    </message>
    <message>
        <source>a detail patch must have its centre on the map</source>
        <translation>le centre d’une pièce de détail doit être sur la carte</translation>
    </message>
    <message>
        <source>would replace the input %1; choose another name for the output</source>
        <translation>remplacerait le fichier d’entrée %1 ; choisissez un autre nom pour la sortie</translation>
    </message>
    <message>
        <source>Erase</source>
        <translation>Gommer</translation>
    </message>
    <message>
        <source>Draw Ridge</source>
        <translation>Dessiner une crête</translation>
    </message>
    <message>
        <source>Draw Valley</source>
        <translation>Dessiner une vallée</translation>
    </message>
    <message>
        <source>Unlock</source>
        <translation>Libérer</translation>
    </message>
    <message>
        <source>Lock</source>
        <translation>Figer</translation>
    </message>
    <message>
        <source>Reroll Ground</source>
        <translation>Relancer une zone</translation>
    </message>
    <message>
        <source>Paint Land</source>
        <translation>Peindre de la terre</translation>
    </message>
    <message>
        <source>Paint Water</source>
        <translation>Peindre de l’eau</translation>
    </message>
    <message>
        <source>Paint Region</source>
        <translation>Peindre une région</translation>
    </message>
    <message>
        <source>Paint Detail</source>
        <translation>Peindre le détail</translation>
    </message>
    <message>
        <source>Paint Class</source>
        <translation>Peindre une classe</translation>
    </message>
    <message>
        <source>Paint Class on Photograph</source>
        <translation>Peindre une classe sur la photo</translation>
    </message>
    <message>
        <source>the %1 stage has nothing to do</source>
        <translation>l’étape %1 n’a rien à faire</translation>
    </message>
    <message>
        <source>the %1 stage needs the %2 stage to be up to date</source>
        <translation>l’étape %1 exige que l’étape %2 soit à jour</translation>
    </message>
    <message>
        <source>colour needs a terrain or painted classes</source>
        <translation>la couleur exige un terrain ou des classes peintes</translation>
    </message>
    <message>
        <source>skylines need a style</source>
        <translation>les lignes d’horizon exigent un style</translation>
    </message>
    <message>
        <source>there is no stage called %1</source>
        <translation>aucune étape ne s’appelle %1</translation>
    </message>
    <message>
        <source>Glacial (simulated)</source>
        <translation>Glaciaire (simulé)</translation>
    </message>
    <message>
        <source>Volcanic (simulated)</source>
        <translation>Volcanique (simulé)</translation>
    </message>
    <message>
        <source>Desert (simulated)</source>
        <translation>Désert (simulé)</translation>
    </message>
    <message>
        <source>the amount of erosion must be from 0 to 1</source>
        <translation>l’intensité de l’érosion doit aller de 0 à 1</translation>
    </message>
    <message>
        <source>the width of the land must be from 250 m to 5000 km</source>
        <translation>la largeur du terrain doit aller de 250 m à 5000 km</translation>
    </message>
    <message>
        <source>the summit must be from 1 m to 30 km high</source>
        <translation>le sommet doit être haut de 1 m à 30 km</translation>
    </message>
    <message>
        <source>a terrain of %1 cells is too narrow for its length</source>
        <translation>un terrain de %1 cellules est trop étroit pour sa longueur</translation>
    </message>
    <message>
        <source>Reset Erosion</source>
        <translation>Rétablir l’érosion</translation>
    </message>
    <message>
        <source>Erode More</source>
        <translation>Éroder davantage</translation>
    </message>
    <message>
        <source>Erode Less</source>
        <translation>Éroder moins</translation>
    </message>
    <message>
        <source>is damaged: its terrain and its maps of erosion differ in size</source>
        <translation>est endommagé : son terrain et ses cartes d’érosion n’ont pas la même taille</translation>
    </message>
    <message>
        <source>is larger than 16 MiB, the limit for a JSON file</source>
        <translation>dépasse 16 Mio, la limite d’un fichier JSON</translation>
    </message>
    <message>
        <source>feature %1 (&quot;%2&quot;)</source>
        <translation>l’entité %1 (« %2 »)</translation>
    </message>
    <message>
        <source>feature %1</source>
        <translation>l’entité %1</translation>
    </message>
    <message>
        <source>%1 has no type of geometry</source>
        <translation>%1 n’a pas de type de géométrie</translation>
    </message>
    <message>
        <source>%1 is a %2, and not a LineString</source>
        <translation>%1 est de type %2, et non LineString</translation>
    </message>
    <message>
        <source>is one line too many: the limit is %1</source>
        <translation>est une ligne de trop : la limite est de %1</translation>
    </message>
    <message>
        <source>needs a list of from 2 to %1 points</source>
        <translation>demande une liste de 2 à %1 points</translation>
    </message>
    <message>
        <source>needs two numbers for point %1</source>
        <translation>demande deux nombres pour le point %1</translation>
    </message>
    <message>
        <source>%1 needs a number from %2 to %3 for &quot;%4&quot;</source>
        <translation>%1 demande un nombre de %2 à %3 pour « %4 »</translation>
    </message>
    <message>
        <source>is not GeoJSON: it needs a &quot;type&quot; and a list of &quot;features&quot;</source>
        <translation>n’est pas du GeoJSON : il lui faut un « type » et une liste « features »</translation>
    </message>
    <message>
        <source>has no lines: %1</source>
        <translation>ne contient aucune ligne : %1</translation>
    </message>
    <message>
        <source>has no lines</source>
        <translation>ne contient aucune ligne</translation>
    </message>
    <message>
        <source>features that are not lines, and that were passed over: %1; %2</source>
        <translation>entités ignorées, car ce ne sont pas des lignes : %1 ; %2</translation>
    </message>
    <message>
        <source>give metres east and north of the south-west corner of the map, which is %1 m by %2 m</source>
        <translation>donnez des mètres à l’est et au nord du coin sud-ouest de la carte, qui mesure %1 m sur %2 m</translation>
    </message>
    <message>
        <source>%1 has coordinates that look like degrees: %2</source>
        <translation>%1 a des coordonnées qui ressemblent à des degrés : %2</translation>
    </message>
    <message>
        <source>%1 has a point that is far off the map: %2</source>
        <translation>%1 a un point très loin de la carte : %2</translation>
    </message>
    <message>
        <source>is damaged: one of its rivers is off the map</source>
        <translation>est endommagé : une de ses rivières est hors de la carte</translation>
    </message>
    <message>
        <source>is left out: too little of it lies on land</source>
        <translation>est ignorée : elle passe trop peu sur la terre ferme</translation>
    </message>
    <message>
        <source>leaves the map, so only the part on it is used</source>
        <translation>sort de la carte : seule la partie qui s’y trouve est utilisée</translation>
    </message>
    <message>
        <source>crosses itself, so its loop is cut out</source>
        <translation>se croise elle-même : sa boucle est supprimée</translation>
    </message>
    <message>
        <source>has both ends at sea, so it runs both ways from its highest ground</source>
        <translation>a ses deux bouts en mer : elle coule des deux côtés depuis son point le plus haut</translation>
    </message>
    <message>
        <source>falls into many pieces, so only the %1 longest are used</source>
        <translation>est coupée en de nombreux tronçons : seuls les %1 plus longs sont utilisés</translation>
    </message>
    <message>
        <source>meets ground that is locked or pinned, and finds its own way from there</source>
        <translation>rencontre un sol verrouillé ou épinglé, puis trouve seule son chemin</translation>
    </message>
    <message>
        <source>lake %1 is held low by water, or by ground that is locked or pinned</source>
        <translation>le lac %1 reste bas à cause de l’eau, ou d’un sol verrouillé ou épinglé</translation>
    </message>
    <message>
        <source>lake %1 is only %2 m deep: any higher, it would spill out of its valley</source>
        <translation>le lac %1 n’a que %2 m de profondeur : plus haut, il déborderait de sa vallée</translation>
    </message>
    <message>
        <source>river %1 %2</source>
        <translation>la rivière %1 %2</translation>
    </message>
    <message>
        <source>the wetness must be from 0 to 1</source>
        <translation>l’humidité doit aller de 0 à 1</translation>
    </message>
    <message>
        <source>a project holds at most %1 drawn rivers and %2 dams</source>
        <translation>un projet contient au plus %1 rivières tracées et %2 barrages</translation>
    </message>
    <message>
        <source>river %1 must have from 2 to %2 points</source>
        <translation>la rivière %1 doit avoir de 2 à %2 points</translation>
    </message>
    <message>
        <source>river %1 has a point that is far off the map</source>
        <translation>la rivière %1 a un point très loin de la carte</translation>
    </message>
    <message>
        <source>river %1 must be from 0.5 m to 5000 m wide</source>
        <translation>la rivière %1 doit mesurer de 0,5 m à 5000 m de large</translation>
    </message>
    <message>
        <source>lake %1 must be on the map, and from 0.5 m to 5000 m deep</source>
        <translation>le lac %1 doit être sur la carte, et profond de 0,5 m à 5000 m</translation>
    </message>
    <message>
        <source>is over %1 times as long as the map, and is cut short there</source>
        <translation>fait plus de %1 fois la longueur de la carte, et s’arrête là</translation>
    </message>
    <message>
        <source>is too wide for this map, and is made %1 m wide</source>
        <translation>est trop large pour cette carte : sa largeur est ramenée à %1 m</translation>
    </message>
    <message>
        <source>is not JSON that can be read: its lists are nested more than %1 deep</source>
        <translation>n’est pas un JSON lisible : ses listes sont imbriquées sur plus de %1 niveaux</translation>
    </message>
    <message>
        <source>lake %1 is left out: there is no valley there that holds a lake of that depth</source>
        <translation>le lac %1 est ignoré : aucune vallée n’y retient un lac de cette profondeur</translation>
    </message>
    <message>
        <source>%1 must be a colour such as #5a7030</source>
        <translation>%1 doit être une couleur comme #5a7030</translation>
    </message>
    <message>
        <source>%1 must be a number from %2 to %3</source>
        <translation>%1 doit être un nombre de %2 à %3</translation>
    </message>
    <message>
        <source>%1 must be an object, in braces</source>
        <translation>%1 doit être un objet, entre accolades</translation>
    </message>
    <message>
        <source>%1 has no setting called %2</source>
        <translation>%1 n’a pas de réglage nommé %2</translation>
    </message>
    <message>
        <source>shape must be conifer, broadleaf, palm or cactus</source>
        <translation>shape doit valoir conifer, broadleaf, palm ou cactus</translation>
    </message>
    <message>
        <source>a biome</source>
        <translation>un biome</translation>
    </message>
    <message>
        <source>title must be text of at most %1 bytes</source>
        <translation>title doit être un texte d’au plus %1 octets</translation>
    </message>
    <message>
        <source>the map is too large for all its plants, so one in %1 is written; an export with more cells has more</source>
        <translation>la carte est trop grande pour toutes ses plantes : une sur %1 est écrite ; un export de plus de cellules en contient davantage</translation>
    </message>
    <message>
        <source>is neither a file nor a biome: alpine, temperate, desert, tropical, arctic or volcanic</source>
        <translation>n’est ni un fichier ni un biome : alpine, temperate, desert, tropical, arctic ou volcanic</translation>
    </message>
    <message>
        <source>Paint Material</source>
        <translation>Peindre un matériau</translation>
    </message>
    <message>
        <source>Reset Plants</source>
        <translation>Rétablir les plantes</translation>
    </message>
    <message>
        <source>Thicken Plants</source>
        <translation>Densifier les plantes</translation>
    </message>
    <message>
        <source>Thin Plants</source>
        <translation>Éclaircir les plantes</translation>
    </message>
    <message>
        <source>there is no such class</source>
        <translation>cette classe n’existe pas</translation>
    </message>
    <message>
        <source>the photograph needs one class at least</source>
        <translation>la photo a besoin d’au moins une classe</translation>
    </message>
    <message>
        <source>Alpine</source>
        <translation>Alpin</translation>
    </message>
    <message>
        <source>Arctic</source>
        <translation>Arctique</translation>
    </message>
    <message>
        <source>Desert</source>
        <translation>Désert</translation>
    </message>
    <message>
        <source>Temperate</source>
        <translation>Tempéré</translation>
    </message>
    <message>
        <source>Tropical</source>
        <translation>Tropical</translation>
    </message>
    <message>
        <source>Volcanic</source>
        <translation>Volcanique</translation>
    </message>
    <message>
        <source>water lies between its points %1 and %2</source>
        <translation>de l’eau sépare ses points %1 et %2</translation>
    </message>
    <message>
        <source>between its points %1 and %2 the ground is too steep for a grade of %3%: allow a steeper one, or move a point</source>
        <translation>entre ses points %1 et %2, le sol est trop raide pour une pente de %3 % : autorisez-en une plus forte, ou déplacez un point</translation>
    </message>
    <message>
        <source>its point %1 is in the water</source>
        <translation>son point %1 est dans l’eau</translation>
    </message>
    <message>
        <source>all its points are in one place</source>
        <translation>tous ses points sont au même endroit</translation>
    </message>
    <message>
        <source>road %1 has no way: %2</source>
        <translation>la route %1 n’a pas de tracé possible : %2</translation>
    </message>
    <message>
        <source>%1 has its point %2 off the map</source>
        <translation>%1 a son point %2 hors de la carte</translation>
    </message>
    <message>
        <source>is damaged: a point of its earthworks is missing or off the map</source>
        <translation>est endommagé : un point de ses terrassements manque ou est hors de la carte</translation>
    </message>
    <message>
        <source>a project holds at most %1 sculpting strokes, %2 pads and %3 roads</source>
        <translation>un projet contient au plus %1 traits de sculpture, %2 plateformes et %3 routes</translation>
    </message>
    <message>
        <source>a sculpting stroke is off the map, or past its limits</source>
        <translation>un trait de sculpture est hors de la carte ou de ses limites</translation>
    </message>
    <message>
        <source>pad %1 needs from 3 to %2 corners, all on the map</source>
        <translation>la plateforme %1 doit avoir de 3 à %2 sommets, tous sur la carte</translation>
    </message>
    <message>
        <source>road %1 needs from 2 to %2 points, all on the map</source>
        <translation>la route %1 doit avoir de 2 à %2 points, tous sur la carte</translation>
    </message>
    <message>
        <source>road %1 needs a width from 1 to 100 m, and a greatest grade from 0.01 to 1</source>
        <translation>la route %1 doit avoir une largeur de 1 à 100 m et une pente maximale de 0,01 à 1</translation>
    </message>
    <message>
        <source>read as %1; water: %2%, high ground: %3%, rivers: %4</source>
        <translation>lue comme %1 ; eau : %2 %, reliefs : %3 %, rivières : %4</translation>
    </message>
    <message>
        <source>a coloured map</source>
        <translation>une carte en couleurs</translation>
    </message>
    <message>
        <source>an inked map</source>
        <translation>une carte à l’encre</translation>
    </message>
    <message>
        <source>is %1, which is too small or too narrow for a map</source>
        <translation>fait %1, ce qui est trop petit ou trop étroit pour une carte</translation>
    </message>
    <message>
        <source>looks like a photograph of paper: the sheet was straightened, and its light evened out</source>
        <translation>semble être la photo d’une feuille : elle a été redressée, et son éclairage égalisé</translation>
    </message>
    <message>
        <source>Japan&apos;s GSI code</source>
        <translation>le code GSI du Japon</translation>
    </message>
    <message>
        <source>is a colour picture, and neither Terrain-RGB nor Terrarium; heights must be grey, or in a code that you give</source>
        <translation>est une image en couleurs, ni Terrain-RGB ni Terrarium ; les altitudes doivent être en gris, ou dans un code que vous indiquez</translation>
    </message>
    <message>
        <source>assumed that the colours are %1</source>
        <translation>couleurs lues comme %1</translation>
    </message>
    <message>
        <source>assumed that the colours are %1; %2 would give heights from %3 to %4 m</source>
        <translation>couleurs lues comme %1 ; %2 donnerait des altitudes de %3 à %4 m</translation>
    </message>
    <message>
        <source>metres</source>
        <translation>mètres</translation>
    </message>
    <message>
        <source>feet</source>
        <translation>pieds</translation>
    </message>
    <message>
        <source>decimetres</source>
        <translation>décimètres</translation>
    </message>
    <message>
        <source>centimetres</source>
        <translation>centimètres</translation>
    </message>
    <message>
        <source>millimetres</source>
        <translation>millimètres</translation>
    </message>
    <message>
        <source>its cells are only %1 m wide: they are probably in degrees or kilometres</source>
        <translation>ses cellules ne font que %1 m : elles sont sans doute en degrés ou en kilomètres</translation>
    </message>
    <message>
        <source>its cells are %1 m wide, which is too wide for this land: they are probably in another unit</source>
        <translation>ses cellules font %1 m, ce qui est trop pour ce terrain : elles sont sans doute dans une autre unité</translation>
    </message>
    <message>
        <source>its heights reach %1 m, which none on Earth do</source>
        <translation>ses altitudes atteignent %1 m, ce qui n’existe pas sur Terre</translation>
    </message>
    <message>
        <source>%1: check the range that was given</source>
        <translation>%1 : vérifiez la plage indiquée</translation>
    </message>
    <message>
        <source>%1: so few cells do that they probably stand for no data</source>
        <translation>%1 : ces rares cellules marquent sans doute l’absence de données</translation>
    </message>
    <message>
        <source>%1: they are probably in %2</source>
        <translation>%1 : elles sont sans doute en %2</translation>
    </message>
    <message>
        <source>%1: they are probably levels, and need a range in metres</source>
        <translation>%1 : ce sont sans doute des niveaux, à qui il faut une plage en mètres</translation>
    </message>
    <message>
        <source>its mean slope is %1°, which is steeper than any land</source>
        <translation>sa pente moyenne est de %1°, plus raide que tout terrain réel</translation>
    </message>
    <message>
        <source>%1: its heights are probably in %2, or its cells are wider</source>
        <translation>%1 : ses altitudes sont sans doute en %2, ou ses cellules plus larges</translation>
    </message>
    <message>
        <source>%1: its cells are probably wider</source>
        <translation>%1 : ses cellules sont sans doute plus larges</translation>
    </message>
    <message>
        <source>its heights run only from %1 to %2 m: they are probably shares or kilometres, and need a range in metres</source>
        <translation>ses altitudes ne vont que de %1 à %2 m : ce sont sans doute des fractions ou des kilomètres, à qui il faut une plage en mètres</translation>
    </message>
    <message>
        <source>assumed that each cell has %1 channels, and took the first</source>
        <translation>chaque cellule est supposée avoir %1 canaux, dont le premier a été pris</translation>
    </message>
    <message>
        <source>is a RAW file whose size is not clear from its %1 bytes: give its width and height, unless it is truncated or has a header to skip</source>
        <translation>est un fichier RAW dont les %1 octets ne révèlent pas la taille : indiquez sa largeur et sa hauteur, à moins qu’il soit tronqué ou ait un en-tête à sauter</translation>
    </message>
    <message>
        <source>has only %1 bytes, so nothing is left after a header of %2</source>
        <translation>n’a que %1 octets : il ne reste rien après un en-tête de %2</translation>
    </message>
    <message>
        <source>cliffs surround the value %1, which may stand for no data</source>
        <translation>des falaises entourent la valeur %1, qui marque peut-être l’absence de données</translation>
    </message>
    <message>
        <source>only a name such as N34W119.hgt says where a tile lies: assumed the equator, so it may be too wide; give it back its name</source>
        <translation>seul un nom comme N34W119.hgt situe une tuile : l’équateur a été supposé, elle peut donc être trop large ; rendez-lui son nom</translation>
    </message>
    <message>
        <source>no known headings name the columns: assumed that column %1 is east, %2 is north and %3 is the height</source>
        <translation>aucun en-tête connu ne nomme les colonnes : la colonne %1 est prise pour l’est, %2 pour le nord et %3 pour l’altitude</translation>
    </message>
    <message>
        <source>stray spikes that were removed: %1</source>
        <translation>pics parasites supprimés : %1</translation>
    </message>
    <message>
        <source>covers only %1% of the photograph&apos;s ground, and was stretched over it; crop both to the same ground</source>
        <translation>ne couvre que %1 % du terrain de la photo, et a été étiré dessus ; recadrez les deux sur le même terrain</translation>
    </message>
    <message>
        <source>only %1% of it is the photograph&apos;s ground, and it was shrunk to fit; crop both to the same ground</source>
        <translation>seuls %1 % correspondent au terrain de la photo, et il a été réduit pour y tenir ; recadrez les deux sur le même terrain</translation>
    </message>
    <message>
        <source>is too large: the limit for an SVG drawing is 100 MB; save it as a PNG</source>
        <translation>est trop grand : la limite d’un dessin SVG est de 100 Mo ; enregistrez-le en PNG</translation>
    </message>
    <message>
        <source>is an SVG drawing, which needs librsvg 2.52 or later; install that, or save it as a PNG</source>
        <translation>est un dessin SVG, qui demande librsvg 2.52 ou plus récent ; installez-le, ou enregistrez le dessin en PNG</translation>
    </message>
    <message>
        <source>is an SVG drawing with no size; give it a width and a height, or a viewBox</source>
        <translation>est un dessin SVG sans taille ; donnez-lui une largeur et une hauteur, ou un viewBox</translation>
    </message>
    <message>
        <source>save it as a PNG or a TIFF, with 16 bits if it holds heights</source>
        <translation>enregistrez-le en PNG ou en TIFF, sur 16 bits s’il contient des altitudes</translation>
    </message>
    <message>
        <source>grid its ground points and save them as a GeoTIFF, as PDAL, CloudCompare or QGIS can</source>
        <translation>maillez ses points au sol et enregistrez-les en GeoTIFF, avec PDAL, CloudCompare ou QGIS</translation>
    </message>
    <message>
        <source>unpack it first</source>
        <translation>décompressez-le d’abord</translation>
    </message>
    <message>
        <source>bake its heights and save them as an EXR or a 16-bit PNG</source>
        <translation>calculez sa carte d’altitudes et enregistrez-la en EXR ou en PNG 16 bits</translation>
    </message>
    <message>
        <source>grid its heights and save them as a GeoTIFF, as QGIS can</source>
        <translation>maillez ses altitudes et enregistrez-les en GeoTIFF, avec QGIS par exemple</translation>
    </message>
    <message>
        <source>save it as CSV</source>
        <translation>enregistrez-le en CSV</translation>
    </message>
    <message>
        <source>is in the format %1, which cannot be read; %2</source>
        <translation>est au format %1, qui ne peut pas être lu ; %2</translation>
    </message>
    <message>
        <source>cannot have %1 channels</source>
        <translation>ne peut pas avoir %1 canaux</translation>
    </message>
    <message>
        <source>cannot have a header of %1 bytes</source>
        <translation>ne peut pas avoir un en-tête de %1 octets</translation>
    </message>
    <message>
        <source>needs three different columns for east, north and the height</source>
        <translation>demande trois colonnes différentes pour l’est, le nord et l’altitude</translation>
    </message>
    <message>
        <source>cannot have a sea at %1 m</source>
        <translation>ne peut pas avoir une mer à %1 m</translation>
    </message>
    <message>
        <source>assumed that the ground below 0 m is the floor of a sea</source>
        <translation>le terrain sous 0 m est pris pour un fond marin</translation>
    </message>
    <message>
        <source>unreal cannot pair the sides %1 and %2, since no size of component suits both; give only a width</source>
        <translation>unreal ne peut pas associer les côtés %1 et %2, car aucune taille de composant ne convient aux deux ; n’indiquez qu’une largeur</translation>
    </message>
    <message>
        <source>%1 takes only sides of %2, or others that are whole components</source>
        <translation>%1 n’accepte que des côtés de %2, ou d’autres faits de composants entiers</translation>
    </message>
    <message>
        <source>padded to %1 cells, with the terrain in the south-west corner</source>
        <translation>complété à %1 cellules, le terrain étant dans le coin sud-ouest</translation>
    </message>
    <message>
        <source>the cells are not square, which Terrain3D cannot undo</source>
        <translation>les cellules ne sont pas carrées, ce que Terrain3D ne peut pas corriger</translation>
    </message>
    <message>
        <source>there must be from 1 to %1 levels of detail</source>
        <translation>il faut de 1 à %1 niveaux de détail</translation>
    </message>
    <message>
        <source>only a mesh has levels of detail</source>
        <translation>seul un maillage a des niveaux de détail</translation>
    </message>
    <message>
        <source>a terrain in Unity may be 100 km wide and 10 km high, so one unit there is %1 m</source>
        <translation>dans Unity, un terrain fait au plus 100 km de large et 10 km de haut : une unité y vaut donc %1 m</translation>
    </message>
    <message>
        <source>Terrain3D takes cells of 0.25 to 100 m, and these are %1 m</source>
        <translation>Terrain3D accepte des cellules de 0,25 à 100 m, et celles-ci font %1 m</translation>
    </message>
    <message>
        <source>HTerrain takes only squares of 65, 129 and so on up to 4097 cells</source>
        <translation>HTerrain n’accepte que des carrés de 65, 129, etc., jusqu’à 4097 cellules</translation>
    </message>
    <message>
        <source>HTerrain takes a RAW file&apos;s heights only from -2000 to 2000 m; an .exr file has no such limit</source>
        <translation>HTerrain n’accepte d’un fichier RAW que des altitudes de -2000 à 2000 m ; un fichier .exr n’a pas cette limite</translation>
    </message>
    <message>
        <source>tiles that share their edges are for Unreal 4; Unreal 5 needs separate ones</source>
        <translation>les tuiles à bords partagés sont pour Unreal 4 ; Unreal 5 les veut séparées</translation>
    </message>
    <message>
        <source>the tiles join to %1 cells, which Unreal will pad to whole components; leave out the size for tiles that fit</source>
        <translation>les tuiles réunies font %1 cellules, qu’Unreal complétera en composants entiers ; omettez la taille pour des tuiles qui conviennent</translation>
    </message>
    <message>
        <source>%1 is from an earlier export, but was changed since, so it stays</source>
        <translation>%1 vient d’un export précédent, mais a été modifié depuis : il est conservé</translation>
    </message>
    <message>
        <source>%1 is from an earlier export, and cannot be deleted: %2</source>
        <translation>%1 vient d’un export précédent, et ne peut pas être supprimé : %2</translation>
    </message>
    <message>
        <source>files of an earlier export that were deleted: %1</source>
        <translation>fichiers d’un export précédent supprimés : %1</translation>
    </message>
    <message>
        <source>a mesh with over %1 plants has them as EXT_mesh_gpu_instancing, which some programs pass over</source>
        <translation>un maillage de plus de %1 plantes les contient en EXT_mesh_gpu_instancing, que certains programmes ignorent</translation>
    </message>
    <message>
        <source>a map must be from %1 to %2 pixels long</source>
        <translation>une carte doit faire de %1 à %2 pixels de long</translation>
    </message>
    <message>
        <source>contour lines must be at most 10 km apart</source>
        <translation>les courbes de niveau doivent être espacées d’au plus 10 km</translation>
    </message>
</context>
<context>
    <name>fields</name>
    <message>
        <source> m</source>
        <translation> m</translation>
    </message>
    <message>
        <source>From west to east, 250 m to 5000 km</source>
        <translation>D’ouest en est, de 250 m à 5000 km</translation>
    </message>
</context>
<context>
    <name>main</name>
    <message>
        <source>Make terrain by drawing it.</source>
        <translation>Créez du terrain en le dessinant.</translation>
    </message>
    <message>
        <source>For this run: en, fr or zh_CN.</source>
        <translation>Pour cette exécution&#xa0;: en, fr ou zh_CN.</translation>
    </message>
    <message>
        <source>A project to open.</source>
        <translation>Un projet à ouvrir.</translation>
    </message>
</context>
<context>
    <name>ridgeline::ui::Autosave</name>
    <message>
        <source>Autosave failed. %1</source>
        <translation>L’enregistrement automatique a échoué. %1</translation>
    </message>
</context>
<context>
    <name>ridgeline::ui::Canvas</name>
    <message>
        <source>Map</source>
        <translation>Carte</translation>
    </message>
</context>
<context>
    <name>ridgeline::ui::ClassList</name>
    <message>
        <source>Change Rule</source>
        <translation>Modifier la règle</translation>
    </message>
    <message>
        <source>In water</source>
        <translation>Eau</translation>
    </message>
    <message>
        <source>On cliffs</source>
        <translation>Falaises</translation>
    </message>
    <message>
        <source>On heights</source>
        <translation>Hauteurs</translation>
    </message>
    <message>
        <source>In valleys</source>
        <translation>Vallées</translation>
    </message>
    <message>
        <source>In lowlands</source>
        <translation>Plaines</translation>
    </message>
    <message>
        <source>On flats</source>
        <translation>Replats</translation>
    </message>
    <message>
        <source>Elsewhere</source>
        <translation>Ailleurs</translation>
    </message>
    <message>
        <source>By hand</source>
        <translation>À la main</translation>
    </message>
    <message>
        <source>Where this class goes on the terrain</source>
        <translation>Où va cette classe sur le terrain</translation>
    </message>
    <message>
        <source>Its share of the land. Those that go elsewhere divide what is left.</source>
        <translation>Sa part des terres. Les classes qui vont «&#xa0;Ailleurs&#xa0;» se partagent le reste.</translation>
    </message>
    <message>
        <source>Paint with this class, on the photograph or on the terrain</source>
        <translation>Peindre avec cette classe, sur la photo ou sur le terrain</translation>
    </message>
    <message>
        <source>%</source>
        <translation>%</translation>
    </message>
</context>
<context>
    <name>ridgeline::ui::ColourCommands</name>
    <message>
        <source>Bands</source>
        <translation>Bandes</translation>
    </message>
    <message>
        <source>This image has %1 bands. Which of them should be seen?</source>
        <translation>Cette image a %1 bandes. Lesquelles faut-il afficher&#xa0;?</translation>
    </message>
    <message>
        <source>Red</source>
        <translation>Rouge</translation>
    </message>
    <message>
        <source>Green</source>
        <translation>Vert</translation>
    </message>
    <message>
        <source>Blue</source>
        <translation>Bleu</translation>
    </message>
    <message>
        <source>Take Colours from a Photograph</source>
        <translation>Prendre les couleurs d’une photo</translation>
    </message>
    <message>
        <source>Reading the photograph…</source>
        <translation>Lecture de la photo…</translation>
    </message>
    <message>
        <source>Change Photograph</source>
        <translation>Changer de photo</translation>
    </message>
    <message>
        <source>Heights of the Photograph&apos;s Ground</source>
        <translation>Altitudes de la zone photographiée</translation>
    </message>
    <message>
        <source>Reading the heights…</source>
        <translation>Lecture des altitudes…</translation>
    </message>
    <message>
        <source>Add Photograph&apos;s Heights</source>
        <translation>Ajouter les altitudes de la photo</translation>
    </message>
    <message>
        <source>The photograph&apos;s shading is taken out, and its classes now go where they are in it.</source>
        <translation>L’ombrage de la photo est retiré, et ses classes se placent désormais comme sur celle-ci.</translation>
    </message>
    <message>
        <source>Finding classes…</source>
        <translation>Détection des classes…</translation>
    </message>
    <message>
        <source>Find Classes</source>
        <translation>Détecter les classes</translation>
    </message>
    <message>
        <source>Import the Photograph&apos;s Labels</source>
        <translation>Importer les étiquettes de la photo</translation>
    </message>
    <message>
        <source>Reading the labels…</source>
        <translation>Lecture des étiquettes…</translation>
    </message>
    <message>
        <source>Import Labels</source>
        <translation>Importer des étiquettes</translation>
    </message>
    <message>
        <source>Import the Terrain&apos;s Labels</source>
        <translation>Importer les étiquettes du terrain</translation>
    </message>
    <message>
        <source>photograph-labels</source>
        <translation>etiquettes-photo</translation>
    </message>
    <message>
        <source>terrain-labels</source>
        <translation>etiquettes-terrain</translation>
    </message>
    <message>
        <source>Export Labels</source>
        <translation>Exporter les étiquettes</translation>
    </message>
    <message>
        <source>PNG images (*.png)</source>
        <translation>Images PNG (*.png)</translation>
    </message>
    <message>
        <source>Remove Class</source>
        <translation>Supprimer la classe</translation>
    </message>
</context>
<context>
    <name>ridgeline::ui::ColourPanel</name>
    <message>
        <source>Some paint on the terrain is passed over, because the photograph has none of its class.</source>
        <translation>Une partie de la peinture du terrain est ignorée&#xa0;: sa classe manque dans la photo.</translation>
    </message>
    <message>
        <source>Classes</source>
        <translation>Classes</translation>
    </message>
    <message>
        <source>Texture</source>
        <translation>Texture</translation>
    </message>
    <message>
        <source>Label pictures</source>
        <translation>Étiquettes</translation>
    </message>
    <message>
        <source>Photograph</source>
        <translation>Photo</translation>
    </message>
    <message>
        <source>A satellite or aerial picture to take colours from</source>
        <translation>Une image satellite ou aérienne dont prendre les couleurs</translation>
    </message>
    <message>
        <source>From a File…</source>
        <translation>Depuis un fichier…</translation>
    </message>
    <message>
        <source>Add Its Heights…</source>
        <translation>Ajouter ses altitudes…</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Retirer</translation>
    </message>
    <message>
        <source>Remove Photograph</source>
        <translation>Retirer la photo</translation>
    </message>
    <message>
        <source>On</source>
        <translation>Actif</translation>
    </message>
    <message>
        <source>Switch this stage off, and keep its settings</source>
        <translation>Désactiver cette étape en conservant ses réglages</translation>
    </message>
    <message>
        <source>Switch Colour</source>
        <translation>Activer ou désactiver la couleur</translation>
    </message>
    <message>
        <source>Choose a photograph, and the terrain is coloured like it: rock on the cliffs and green in the valleys.</source>
        <translation>Choisissez une photo pour colorer le terrain&#xa0;: roche sur les falaises, verdure dans les vallées.</translation>
    </message>
    <message>
        <source>Erase</source>
        <translation>Gomme</translation>
    </message>
    <message>
        <source>Give the terrain back to the rules, or keep part of the photograph from being copied</source>
        <translation>Rendre le terrain aux règles, ou empêcher qu’une partie de la photo soit copiée</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Ajouter</translation>
    </message>
    <message>
        <source>Add a class, to paint on the photograph</source>
        <translation>Ajouter une classe, à peindre sur la photo</translation>
    </message>
    <message>
        <source>Add Class</source>
        <translation>Ajouter une classe</translation>
    </message>
    <message>
        <source>Find</source>
        <translation>Trier</translation>
    </message>
    <message>
        <source>Sort the photograph into classes afresh</source>
        <translation>Trier de nouveau la photo en classes</translation>
    </message>
    <message>
        <source>%1 Classes</source>
        <translation>%1 classes</translation>
    </message>
    <message>
        <source>Place them as in the photograph</source>
        <translation>Placer comme sur la photo</translation>
    </message>
    <message>
        <source>Learn from the photograph&apos;s heights what lies on ground of each kind, in place of the rules</source>
        <translation>Déduire des altitudes de la photo ce qui couvre chaque type de sol, au lieu d’appliquer les règles</translation>
    </message>
    <message>
        <source>Change Placing</source>
        <translation>Modifier le placement</translation>
    </message>
    <message>
        <source>%1 pixels</source>
        <translation>%1 pixels</translation>
    </message>
    <message>
        <source>Along the longer side. With more, the photograph&apos;s features come out smaller.</source>
        <translation>Sur le plus grand côté. Plus il y en a, plus les motifs de la photo paraissent petits.</translation>
    </message>
    <message>
        <source>Change Texture Size</source>
        <translation>Modifier la taille de la texture</translation>
    </message>
    <message>
        <source>Reroll</source>
        <translation>Relancer</translation>
    </message>
    <message>
        <source>Another texture from the same classes</source>
        <translation>Une autre texture à partir des mêmes classes</translation>
    </message>
    <message>
        <source>Reroll Texture</source>
        <translation>Relancer la texture</translation>
    </message>
    <message>
        <source>A picture with a flat colour for each class</source>
        <translation>Une image avec un aplat de couleur par classe</translation>
    </message>
    <message>
        <source>Write the classes as a picture, for a paint program</source>
        <translation>Enregistrer les classes sous forme d’image, pour un logiciel de dessin</translation>
    </message>
    <message>
        <source>Photo</source>
        <translation>Photo</translation>
    </message>
    <message>
        <source>Import…</source>
        <translation>Importer…</translation>
    </message>
    <message>
        <source>Export…</source>
        <translation>Exporter…</translation>
    </message>
    <message>
        <source>Terrain</source>
        <translation>Terrain</translation>
    </message>
    <message>
        <source>Clear the Terrain&apos;s Paint</source>
        <translation>Effacer la peinture du terrain</translation>
    </message>
    <message>
        <source>Give all of the terrain back to the rules</source>
        <translation>Rendre tout le terrain aux règles</translation>
    </message>
    <message>
        <source>Clear Classes</source>
        <translation>Effacer les classes</translation>
    </message>
    <message>
        <source>Paint to correct a class  ·  H to hide them</source>
        <translation>Peindre&#xa0;: corriger une classe  ·  H&#xa0;: masquer</translation>
    </message>
    <message>
        <source>Paint Classes</source>
        <translation>Peindre les classes</translation>
    </message>
    <message>
        <source>J</source>
        <translation>J</translation>
    </message>
    <message>
        <source>Paint where the selected class goes  ·  G to fill</source>
        <translation>Peignez où va la classe choisie  ·  G&#xa0;: remplir</translation>
    </message>
    <message>
        <source>Remove the selected class, so that none of it is copied</source>
        <translation>Supprimer la classe sélectionnée, pour que rien n’en soit copié</translation>
    </message>
</context>
<context>
    <name>ridgeline::ui::Corrections</name>
    <message>
        <source>Terrain-RGB</source>
        <translation>Terrain-RGB</translation>
    </message>
    <message>
        <source>Terrarium</source>
        <translation>Terrarium</translation>
    </message>
    <message>
        <source>How its colours hold heights</source>
        <translation>Comment ses couleurs codent les altitudes</translation>
    </message>
    <message>
        <source>Colours</source>
        <translation>Couleurs</translation>
    </message>
    <message>
        <source>Swap north and south</source>
        <translation>Inverser nord et sud</translation>
    </message>
    <message>
        <source> m</source>
        <translation> m</translation>
    </message>
    <message>
        <source>The width of one of the file&apos;s cells</source>
        <translation>La largeur d’une cellule du fichier</translation>
    </message>
    <message>
        <source>As found</source>
        <translation>Telles quelles</translation>
    </message>
    <message>
        <source>Values are metres</source>
        <translation>Valeurs en mètres</translation>
    </message>
    <message>
        <source>Values are feet</source>
        <translation>Valeurs en pieds</translation>
    </message>
    <message>
        <source>Lowest to highest</source>
        <translation>Du min. au max.</translation>
    </message>
    <message>
        <source>Black to white</source>
        <translation>Du noir au blanc</translation>
    </message>
    <message>
        <source>What the file&apos;s values stand for</source>
        <translation>Ce que représentent les valeurs du fichier</translation>
    </message>
    <message>
        <source>The height of the lowest cell, or of black</source>
        <translation>L’altitude de la cellule la plus basse, ou du noir</translation>
    </message>
    <message>
        <source>The height of the highest cell, or of white</source>
        <translation>L’altitude de la cellule la plus haute, ou du blanc</translation>
    </message>
    <message>
        <source>Cell size</source>
        <translation>Résolution</translation>
    </message>
    <message>
        <source>Heights</source>
        <translation>Altitudes</translation>
    </message>
    <message>
        <source>From</source>
        <translation>De</translation>
    </message>
    <message>
        <source>To</source>
        <translation>À</translation>
    </message>
    <message>
        <source>Cells along a row</source>
        <translation>Cellules par ligne</translation>
    </message>
    <message>
        <source>Rows</source>
        <translation>Lignes</translation>
    </message>
    <message>
        <source>?</source>
        <translation>?</translation>
    </message>
    <message>
        <source>16 bits</source>
        <translation>16 bits</translation>
    </message>
    <message>
        <source>16 bits, signed</source>
        <translation>16 bits signés</translation>
    </message>
    <message>
        <source>32-bit float</source>
        <translation>Flottant 32 bits</translation>
    </message>
    <message>
        <source>8 bits</source>
        <translation>8 bits</translation>
    </message>
    <message>
        <source>What each cell is stored as</source>
        <translation>Le format de stockage de chaque cellule</translation>
    </message>
    <message>
        <source>Little-endian (Windows)</source>
        <translation>Petit-boutiste (Windows)</translation>
    </message>
    <message>
        <source>Big-endian (Mac)</source>
        <translation>Gros-boutiste (Mac)</translation>
    </message>
    <message>
        <source>If it looks like noise, try the other</source>
        <translation>Si le résultat ressemble à du bruit, essayez l’autre</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>Largeur</translation>
    </message>
    <message>
        <source>Height</source>
        <translation>Hauteur</translation>
    </message>
    <message>
        <source>Cells</source>
        <translation>Cellules</translation>
    </message>
    <message>
        <source>Bytes</source>
        <translation>Octets</translation>
    </message>
    <message>
        <source>No data</source>
        <translation>Sans données</translation>
    </message>
    <message>
        <source>The value that marks cells with no height</source>
        <translation>La valeur qui marque les cellules sans altitude</translation>
    </message>
    <message>
        <source>Sea level</source>
        <translation>Niveau de la mer</translation>
    </message>
    <message>
        <source>Ground below this level is a sea floor, where it reaches the edge</source>
        <translation>Le terrain sous ce niveau est un fond marin, là où il atteint le bord</translation>
    </message>
    <message>
        <source>Values are decimetres</source>
        <translation>Valeurs en décimètres</translation>
    </message>
    <message>
        <source>Values are centimetres</source>
        <translation>Valeurs en centimètres</translation>
    </message>
    <message>
        <source>Values are millimetres</source>
        <translation>Valeurs en millimètres</translation>
    </message>
    <message>
        <source>3 for RGB, and 4 for RGBA. The first holds the heights</source>
        <translation>3 pour RVB et 4 pour RVBA. Le premier contient les altitudes</translation>
    </message>
    <message>
        <source>Bytes to pass over at the start of the file</source>
        <translation>Octets à sauter au début du fichier</translation>
    </message>
    <message>
        <source>Channels</source>
        <translation>Canaux</translation>
    </message>
    <message>
        <source>Header</source>
        <translation>En-tête</translation>
    </message>
    <message>
        <source>The height of black</source>
        <translation>L’altitude du noir</translation>
    </message>
    <message>
        <source>The height of one level of blue</source>
        <translation>La hauteur d’un niveau de bleu</translation>
    </message>
    <message>
        <source>GSI (Japan)</source>
        <translation>GSI (Japon)</translation>
    </message>
    <message>
        <source>Custom</source>
        <translation>Personnalisé</translation>
    </message>
    <message>
        <source>Base, step</source>
        <translation>Base, pas</translation>
    </message>
    <message>
        <source>The column of the coordinate that runs east</source>
        <translation>La colonne de la coordonnée est</translation>
    </message>
    <message>
        <source>The column of the coordinate that runs north</source>
        <translation>La colonne de la coordonnée nord</translation>
    </message>
    <message>
        <source>The column of the heights</source>
        <translation>La colonne des altitudes</translation>
    </message>
    <message>
        <source>East, north, height</source>
        <translation>Est, nord, altitude</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Aucun</translation>
    </message>
    <message>
        <source>Given</source>
        <translation>Indiqué</translation>
    </message>
</context>
<context>
    <name>ridgeline::ui::DetailPanel</name>
    <message>
        <source>%1 × %2, as it is</source>
        <translation>%1 × %2, tel quel</translation>
    </message>
    <message>
        <source>%1 × %2</source>
        <translation>%1 × %2</translation>
    </message>
    <message>
        <source>Example</source>
        <translation>Exemple</translation>
    </message>
    <message>
        <source>Options</source>
        <translation>Options</translation>
    </message>
    <message>
        <source>Each step doubles the cells over the same ground, and fills them with real detail</source>
        <translation>Chaque cran double le nombre de cellules sur la même étendue, et les remplit de détail réel</translation>
    </message>
    <message>
        <source>Change Resolution</source>
        <translation>Modifier la résolution</translation>
    </message>
    <message>
        <source>×</source>
        <translation>×</translation>
    </message>
    <message>
        <source>Multiplies the detail</source>
        <translation>Multiplie le détail</translation>
    </message>
    <message>
        <source>Change Strength</source>
        <translation>Modifier l’intensité</translation>
    </message>
    <message>
        <source>Resolution</source>
        <translation>Résolution</translation>
    </message>
    <message>
        <source>Strength</source>
        <translation>Intensité</translation>
    </message>
    <message>
        <source>The example is too coarse for these cells, so its detail is shrunk to fit. A finer survey would be truer.</source>
        <translation>L’exemple est trop grossier pour ces cellules&#xa0;: son détail est réduit. Un relevé plus fin serait mieux.</translation>
    </message>
    <message>
        <source>%1 examples are too coarse for these cells, so their detail is shrunk to fit. Finer surveys would be truer.</source>
        <translation>%1 exemples sont trop grossiers pour ces cellules&#xa0;: leur détail est réduit. Des relevés plus fins seraient mieux.</translation>
    </message>
    <message>
        <source>The examples are the project&apos;s styles</source>
        <translation>Les exemples sont les styles du projet</translation>
    </message>
    <message>
        <source>Place</source>
        <translation>Placer</translation>
    </message>
    <message>
        <source>Paint</source>
        <translation>Peindre</translation>
    </message>
    <message>
        <source>Paint where this example gives its detail (M)</source>
        <translation>Peindre là où cet exemple fournit son détail (M)</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Retirer</translation>
    </message>
    <message>
        <source>Placed levels</source>
        <translation>Niveaux placés</translation>
    </message>
    <message>
        <source>Placed strength</source>
        <translation>Intensité placée</translation>
    </message>
    <message>
        <source>Add an Elevation File…</source>
        <translation>Ajouter un fichier d’altitudes…</translation>
    </message>
    <message>
        <source>By example takes real detail. The others are there to compare it with.</source>
        <translation>«&#xa0;Par l’exemple&#xa0;» utilise du détail réel. Les autres méthodes servent de comparaison.</translation>
    </message>
    <message>
        <source>Change Method</source>
        <translation>Changer de méthode</translation>
    </message>
    <message>
        <source>By example</source>
        <translation>Par l’exemple</translation>
    </message>
    <message>
        <source>Multifractal</source>
        <translation>Multifractal</translation>
    </message>
    <message>
        <source>Fractal noise</source>
        <translation>Bruit fractal</translation>
    </message>
    <message>
        <source>Smooth</source>
        <translation>Lisse</translation>
    </message>
    <message>
        <source>How many of the terrain&apos;s own finest levels to make again. Raise it for a smooth model.</source>
        <translation>Combien de niveaux du terrain lui-même, parmi les plus fins, sont à refaire. Augmentez cette valeur pour un modèle lisse.</translation>
    </message>
    <message>
        <source>Replace Detail</source>
        <translation>Remplacer le détail</translation>
    </message>
    <message>
        <source>Apply the detail</source>
        <translation>Appliquer le détail</translation>
    </message>
    <message>
        <source>Switch the whole stage off to draw faster. Its settings are kept.</source>
        <translation>Désactiver toute l’étape pour dessiner plus vite. Ses réglages sont conservés.</translation>
    </message>
    <message>
        <source>Switch Detail</source>
        <translation>Activer ou désactiver le détail</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>Méthode</translation>
    </message>
    <message>
        <source>Replace levels</source>
        <translation>Niveaux refaits</translation>
    </message>
    <message>
        <source>Clear Paint</source>
        <translation>Tout gommer</translation>
    </message>
    <message>
        <source>Let each place take the detail of its own style again</source>
        <translation>Effacer la peinture, pour que chaque endroit reprenne le détail de son propre style</translation>
    </message>
    <message>
        <source>Clear Detail Paint</source>
        <translation>Effacer la peinture de détail</translation>
    </message>
    <message>
        <source>Detail</source>
        <translation>Détail</translation>
    </message>
    <message>
        <source>N</source>
        <translation>N</translation>
    </message>
    <message>
        <source>Add real detail, and place patches of it by hand</source>
        <translation>Ajouter du détail réel, et en placer des pièces à la main</translation>
    </message>
    <message>
        <source>Drag across the example, then click here to place its detail</source>
        <translation>Délimitez une zone de l’exemple, puis cliquez ici pour la placer</translation>
    </message>
    <message>
        <source>Paint Detail</source>
        <translation>Peindre le détail</translation>
    </message>
    <message>
        <source>M</source>
        <translation>M</translation>
    </message>
    <message>
        <source>Paint where the example gives its detail  ·  G to fill</source>
        <translation>Peignez où va le détail de l’exemple  ·  G&#xa0;: remplir</translation>
    </message>
    <message>
        <source>Drag across a part of it, then click the map to place its detail. The wheel zooms.</source>
        <translation>Faites glisser sur une partie, puis cliquez sur la carte pour y placer son détail. La molette zoome.</translation>
    </message>
    <message>
        <source>Put the detail of the part above on the map (N)</source>
        <translation>Placer sur la carte le détail de la partie ci-dessus (N)</translation>
    </message>
    <message>
        <source>Take the selected patch off the map (Delete)</source>
        <translation>Retirer de la carte la pièce sélectionnée (Suppr)</translation>
    </message>
    <message>
        <source>How many of the finest levels a detail patch replaces</source>
        <translation>Nombre de niveaux les plus fins qu’une pièce de détail remplace</translation>
    </message>
    <message>
        <source>Multiplies a patch&apos;s detail</source>
        <translation>Multiplie le détail d’une pièce</translation>
    </message>
    <message>
        <source>Erode More</source>
        <translation>Éroder davantage</translation>
    </message>
    <message>
        <source>I</source>
        <translation>I</translation>
    </message>
    <message>
        <source>Paint where erosion is to cut deeper</source>
        <translation>Peignez là où l’érosion doit creuser davantage</translation>
    </message>
    <message>
        <source>Erode Less</source>
        <translation>Éroder moins</translation>
    </message>
    <message>
        <source>Shift+I</source>
        <translation>Shift+I</translation>
    </message>
    <message>
        <source>Paint where the ground is to stay uneroded</source>
        <translation>Peignez là où le sol doit rester intact</translation>
    </message>
    <message>
        <source>Reset Erosion</source>
        <translation>Rétablir l’érosion</translation>
    </message>
    <message>
        <source>Paint where erosion is to have its usual amount</source>
        <translation>Peignez là où l’érosion doit garder son intensité normale</translation>
    </message>
    <message>
        <source>How deep gullies are cut, and how much scree lies below the rock. 0 is none.</source>
        <translation>La profondeur des ravines et la quantité d’éboulis sous la roche. 0 n’en donne pas.</translation>
    </message>
    <message>
        <source>Change Erosion</source>
        <translation>Modifier l’érosion</translation>
    </message>
    <message>
        <source>Erosion</source>
        <translation>Érosion</translation>
    </message>
    <message>
        <source>More</source>
        <translation>Plus</translation>
    </message>
    <message>
        <source>Paint where erosion is to cut deeper (I)</source>
        <translation>Peignez là où l’érosion doit creuser davantage (I)</translation>
    </message>
    <message>
        <source>Less</source>
        <translation>Moins</translation>
    </message>
    <message>
        <source>Paint where the ground is to stay uneroded (Shift+I)</source>
        <translation>Peignez là où le sol doit rester intact (Maj+I)</translation>
    </message>
    <message>
        <source>Usual</source>
        <translation>Normale</translation>
    </message>
</context>
<context>
    <name>ridgeline::ui::Document</name>
    <message>
        <source>Fill</source>
        <translation>Remplir</translation>
    </message>
    <message>
        <source>Regenerate All</source>
        <translation>Tout régénérer</translation>
    </message>
</context>
<context>
    <name>ridgeline::ui::EarthworksPanel</name>
    <message>
        <source>%</source>
        <translation>%</translation>
    </message>
    <message>
        <source>Drag on the map or in the 3D view  ·  [ and ] for the size</source>
        <translation>Glissez sur la carte ou dans la vue 3D  ·  [ et ] pour la taille</translation>
    </message>
    <message>
        <source>Raise</source>
        <translation>Élever</translation>
    </message>
    <message>
        <source>1</source>
        <translation>1</translation>
    </message>
    <message>
        <source>Raise the ground</source>
        <translation>Élever le sol</translation>
    </message>
    <message>
        <source>Lower</source>
        <translation>Creuser</translation>
    </message>
    <message>
        <source>2</source>
        <translation>2</translation>
    </message>
    <message>
        <source>Lower the ground</source>
        <translation>Abaisser le sol</translation>
    </message>
    <message>
        <source>Smooth</source>
        <translation>Lisser</translation>
    </message>
    <message>
        <source>3</source>
        <translation>3</translation>
    </message>
    <message>
        <source>Smooth the ground</source>
        <translation>Lisser le sol</translation>
    </message>
    <message>
        <source>Flatten</source>
        <translation>Aplanir</translation>
    </message>
    <message>
        <source>4</source>
        <translation>4</translation>
    </message>
    <message>
        <source>Level the ground to the height at which the stroke starts</source>
        <translation>Niveler le sol à la hauteur où le trait commence</translation>
    </message>
    <message>
        <source>Ramp</source>
        <translation>Rampe</translation>
    </message>
    <message>
        <source>5</source>
        <translation>5</translation>
    </message>
    <message>
        <source>Make an even slope between two points</source>
        <translation>Créer une pente régulière entre deux points</translation>
    </message>
    <message>
        <source>Drag from one end of the ramp to the other</source>
        <translation>Glissez d’un bout de la rampe à l’autre</translation>
    </message>
    <message>
        <source>Terrace</source>
        <translation>Gradins</translation>
    </message>
    <message>
        <source>6</source>
        <translation>6</translation>
    </message>
    <message>
        <source>Cut a slope into steps</source>
        <translation>Tailler une pente en gradins</translation>
    </message>
    <message>
        <source>Restore</source>
        <translation>Rétablir</translation>
    </message>
    <message>
        <source>7</source>
        <translation>7</translation>
    </message>
    <message>
        <source>Erase sculpting, back to the generated ground</source>
        <translation>Effacer la sculpture et retrouver le sol généré</translation>
    </message>
    <message>
        <source>Road</source>
        <translation>Route</translation>
    </message>
    <message>
        <source>8</source>
        <translation>8</translation>
    </message>
    <message>
        <source>Lay a road that finds its own way</source>
        <translation>Tracer une route qui trouve son chemin</translation>
    </message>
    <message>
        <source>Click the places to pass  ·  Click the last again to end  ·  Drag to move one</source>
        <translation>Cliquez les lieux de passage  ·  Recliquez le dernier pour finir  ·  Glissez pour en déplacer un</translation>
    </message>
    <message>
        <source>Pad</source>
        <translation>Plateforme</translation>
    </message>
    <message>
        <source>9</source>
        <translation>9</translation>
    </message>
    <message>
        <source>Level a place to build on</source>
        <translation>Niveler un endroit où bâtir</translation>
    </message>
    <message>
        <source>Drag around a place, or across it for a rectangle  ·  Drag a pad to move it</source>
        <translation>Entourez un lieu, ou traversez-le pour un rectangle  ·  Glissez une plateforme pour la déplacer</translation>
    </message>
    <message>
        <source>Ruler</source>
        <translation>Règle</translation>
    </message>
    <message>
        <source>0</source>
        <translation>0</translation>
    </message>
    <message>
        <source>Measure distance, climb and profile</source>
        <translation>Mesurer la distance, le dénivelé et le profil</translation>
    </message>
    <message>
        <source>Drag to measure</source>
        <translation>Glissez pour mesurer</translation>
    </message>
    <message>
        <source> m</source>
        <translation> m</translation>
    </message>
    <message>
        <source>The brush&apos;s width, up to a quarter of the map&apos;s ([ and ])</source>
        <translation>La largeur du pinceau, jusqu’au quart de celle de la carte ([ et ])</translation>
    </message>
    <message>
        <source>The height of each step of a terrace</source>
        <translation>La hauteur de chaque gradin</translation>
    </message>
    <message>
        <source>Clear All Sculpting</source>
        <translation>Effacer la sculpture</translation>
    </message>
    <message>
        <source>Go back to the generated ground everywhere</source>
        <translation>Retrouver partout le sol généré</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>Taille</translation>
    </message>
    <message>
        <source>Strength</source>
        <translation>Intensité</translation>
    </message>
    <message>
        <source>How much one stroke does. A lighter pen does less.</source>
        <translation>L’effet d’un trait. Un stylet plus léger en fait moins.</translation>
    </message>
    <message>
        <source>Falloff</source>
        <translation>Atténuation</translation>
    </message>
    <message>
        <source>How much of the brush fades out towards its rim</source>
        <translation>La part du pinceau qui s’estompe vers son bord</translation>
    </message>
    <message>
        <source>Step</source>
        <translation>Gradin</translation>
    </message>
    <message>
        <source>Of the selected road, and of the next</source>
        <translation>De la route sélectionnée, et de la suivante</translation>
    </message>
    <message>
        <source>Change Road Width</source>
        <translation>Modifier la largeur de la route</translation>
    </message>
    <message>
        <source>The steepest that the road may be. It winds to keep within this.</source>
        <translation>La pente maximale de la route. Elle serpente pour la respecter.</translation>
    </message>
    <message>
        <source>Change Road Grade</source>
        <translation>Modifier la pente de la route</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Supprimer</translation>
    </message>
    <message>
        <source>Remove the selected road</source>
        <translation>Supprimer la route sélectionnée</translation>
    </message>
    <message>
        <source>Length: %L1 m. Bridges: %2.</source>
        <translation>Longueur : %L1 m. Ponts : %2.</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>Largeur</translation>
    </message>
    <message>
        <source>Greatest grade</source>
        <translation>Pente max.</translation>
    </message>
    <message>
        <source>New</source>
        <translation>Nouvelle</translation>
    </message>
    <message>
        <source>End this road, so that the next click starts another</source>
        <translation>Terminer cette route, pour que le prochain clic en commence une autre</translation>
    </message>
    <message>
        <source>Import…</source>
        <translation>Importer…</translation>
    </message>
    <message>
        <source>Add the lines of a GeoJSON file as roads</source>
        <translation>Ajouter les lignes d’un fichier GeoJSON comme routes</translation>
    </message>
    <message>
        <source>The height of the selected pad</source>
        <translation>La hauteur de la plateforme sélectionnée</translation>
    </message>
    <message>
        <source>Balance cut and fill</source>
        <translation>Équilibrer déblai et remblai</translation>
    </message>
    <message>
        <source>Let the pad take the mean height of its ground, wherever it is moved</source>
        <translation>Donner à la plateforme la hauteur moyenne de son sol, où qu’elle soit déplacée</translation>
    </message>
    <message>
        <source>Change Pad Level</source>
        <translation>Modifier le niveau de la plateforme</translation>
    </message>
    <message>
        <source>Level</source>
        <translation>Niveau</translation>
    </message>
    <message>
        <source>Remove the selected pad</source>
        <translation>Supprimer la plateforme sélectionnée</translation>
    </message>
    <message>
        <source>Mark slopes over</source>
        <translation>Pentes de plus de</translation>
    </message>
    <message>
        <source>Show in red, on the map and in 3D, what is too steep to walk</source>
        <translation>Montrer en rouge, sur la carte et en 3D, ce qui est trop raide pour marcher</translation>
    </message>
    <message>
        <source>The steepest slope that can be walked</source>
        <translation>La pente la plus raide où l’on peut marcher</translation>
    </message>
    <message>
        <source>°</source>
        <translation>°</translation>
    </message>
    <message>
        <source>Apply the earthworks</source>
        <translation>Appliquer les terrassements</translation>
    </message>
    <message>
        <source>Switch off all sculpting, pads and roads. They are kept.</source>
        <translation>Désactiver la sculpture, les plateformes et les routes. Elles sont conservées.</translation>
    </message>
    <message>
        <source>Switch Earthworks</source>
        <translation>Activer ou désactiver les terrassements</translation>
    </message>
</context>
<context>
    <name>ridgeline::ui::ExportCommands</name>
    <message>
        <source>Exported “%1”</source>
        <translation>«&#xa0;%1&#xa0;» a été exporté</translation>
    </message>
    <message>
        <source>, and %1 more beside it</source>
        <translation>, avec %1 autre(s) fichier(s)</translation>
    </message>
    <message>
        <source>Heights from %1 to %2 m, on cells of %3 m</source>
        <translation>Altitudes de %1 à %2 m, sur des cellules de %3 m</translation>
    </message>
    <message>
        <source>. F6 exports it again.</source>
        <translation>. F6 le réexporte.</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>Exporter</translation>
    </message>
    <message>
        <source>heightmap</source>
        <translation>carte-de-hauteur</translation>
    </message>
    <message>
        <source>The terrain has changed in the meantime, so nothing was exported.</source>
        <translation>Le terrain a changé entre-temps&#xa0;; rien n’a donc été exporté.</translation>
    </message>
    <message>
        <source>Exporting as soon as the terrain is finished…</source>
        <translation>L’export commencera dès que le terrain sera terminé…</translation>
    </message>
    <message>
        <source>The terrain was not finished, so nothing was exported.</source>
        <translation>Le terrain n’a pas été terminé&#xa0;; rien n’a donc été exporté.</translation>
    </message>
    <message>
        <source>Exporting…</source>
        <translation>Export en cours…</translation>
    </message>
    <message>
        <source>and %1 more</source>
        <translation>et %1 de plus</translation>
    </message>
    <message>
        <source>The export would replace these files, which it did not write. Replace them?</source>
        <translation>L’export remplacerait ces fichiers, qu’il n’a pas écrits. Les remplacer ?</translation>
    </message>
    <message>
        <source>“%1” imports it</source>
        <translation>« %1 » l’importe</translation>
    </message>
</context>
<context>
    <name>ridgeline::ui::ExportDialog</name>
    <message>
        <source>GeoTIFF, 32-bit metres</source>
        <translation>GeoTIFF, mètres sur 32 bits</translation>
    </message>
    <message>
        <source>PNG, 16-bit grey</source>
        <translation>PNG, gris sur 16 bits</translation>
    </message>
    <message>
        <source>RAW, 16 bits</source>
        <translation>RAW, 16 bits</translation>
    </message>
    <message>
        <source>OpenEXR, 32-bit metres</source>
        <translation>OpenEXR, mètres sur 32 bits</translation>
    </message>
    <message>
        <source>Terragen terrain</source>
        <translation>Terrain Terragen</translation>
    </message>
    <message>
        <source>glTF mesh</source>
        <translation>Maillage glTF</translation>
    </message>
    <message>
        <source>glTF mesh, as text</source>
        <translation>Maillage glTF, en texte</translation>
    </message>
    <message>
        <source>OBJ mesh</source>
        <translation>Maillage OBJ</translation>
    </message>
    <message>
        <source>give the size as a width, or as in 2048x1024</source>
        <translation>indiquez la taille par une largeur, ou sous la forme 2048x1024</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>Exporter</translation>
    </message>
    <message>
        <source>Maps</source>
        <translation>Cartes</translation>
    </message>
    <message>
        <source>Export…</source>
        <translation>Exporter…</translation>
    </message>
    <message>
        <source>Any program</source>
        <translation>Tout logiciel</translation>
    </message>
    <message>
        <source>Unreal Engine</source>
        <translation>Unreal Engine</translation>
    </message>
    <message>
        <source>Unity</source>
        <translation>Unity</translation>
    </message>
    <message>
        <source>Godot</source>
        <translation>Godot</translation>
    </message>
    <message>
        <source>Blender</source>
        <translation>Blender</translation>
    </message>
    <message>
        <source>Terragen</source>
        <translation>Terragen</translation>
    </message>
    <message>
        <source>A GIS</source>
        <translation>Un SIG</translation>
    </message>
    <message>
        <source>Picks a size, a format and an orientation that it takes</source>
        <translation>Choisit une taille, un format et une orientation que ce logiciel accepte</translation>
    </message>
    <message>
        <source>As it is</source>
        <translation>Tel quel</translation>
    </message>
    <message>
        <source>A world gets more detail and colour than the editor can hold, and is written tile by tile.</source>
        <translation>Un monde reçoit plus de détail et de couleur que l’éditeur ne peut en contenir, et s’écrit tuile par tuile.</translation>
    </message>
    <message>
        <source>A world of %1 cells a side</source>
        <translation>Monde de %1 cellules de côté</translation>
    </message>
    <message>
        <source>The cells of each tile: a width, or as in 2048x1024. Leave it empty for the best fit.</source>
        <translation>Les cellules de chaque tuile&#xa0;: une largeur, ou sous la forme 2048x1024. Laissez vide pour la taille la mieux adaptée.</translation>
    </message>
    <message>
        <source>Tiles from west to east</source>
        <translation>Tuiles d’ouest en est</translation>
    </message>
    <message>
        <source>Tiles from north to south</source>
        <translation>Tuiles du nord au sud</translation>
    </message>
    <message>
        <source>Shared edges</source>
        <translation>Bords communs</translation>
    </message>
    <message>
        <source> m</source>
        <translation> m</translation>
    </message>
    <message>
        <source>How far the mesh may be from the terrain. More gives fewer triangles.</source>
        <translation>L’écart admis entre le maillage et le terrain. Plus il est grand, moins il y a de triangles.</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Automatique</translation>
    </message>
    <message>
        <source>×</source>
        <translation>×</translation>
    </message>
    <message>
        <source>F&amp;or</source>
        <translation>&amp;Pour</translation>
    </message>
    <message>
        <source>&amp;Format</source>
        <translation>&amp;Format</translation>
    </message>
    <message>
        <source>&amp;Size</source>
        <translation>Ta&amp;ille</translation>
    </message>
    <message>
        <source>Tiles</source>
        <translation>Tuiles</translation>
    </message>
    <message>
        <source>&amp;Error</source>
        <translation>&amp;Erreur</translation>
    </message>
    <message>
        <source>Colour</source>
        <translation>Couleur</translation>
    </message>
    <message>
        <source>Normal</source>
        <translation>Normales</translation>
    </message>
    <message>
        <source>Slope</source>
        <translation>Pente</translation>
    </message>
    <message>
        <source>Curvature</source>
        <translation>Courbure</translation>
    </message>
    <message>
        <source>Flow</source>
        <translation>Écoulement</translation>
    </message>
    <message>
        <source>Ambient occlusion</source>
        <translation>Occlusion ambiante</translation>
    </message>
    <message>
        <source>Water</source>
        <translation>Eau</translation>
    </message>
    <message>
        <source>Style weights</source>
        <translation>Poids des styles</translation>
    </message>
    <message>
        <source>Class weights</source>
        <translation>Poids des classes</translation>
    </message>
    <message>
        <source>%1 (.%2)</source>
        <translation>%1 (.%2)</translation>
    </message>
    <message>
        <source>%1 (*.%2)</source>
        <translation>%1 (*.%2)</translation>
    </message>
    <message>
        <source>Its scale</source>
        <translation>Son échelle</translation>
    </message>
    <message>
        <source>The terrain could not be brought up to date, so there is nothing to export.</source>
        <translation>Le terrain n’a pas pu être mis à jour&#xa0;; il n’y a donc rien à exporter.</translation>
    </message>
    <message>
        <source>Waiting for the terrain to be finished…</source>
        <translation>En attente du terrain définitif…</translation>
    </message>
    <message>
        <source>Best fit: %1 × %2</source>
        <translation>Idéal&#xa0;: %1 × %2</translation>
    </message>
    <message>
        <source>If it is stopped, exporting again goes on from the last tile.</source>
        <translation>En cas d’arrêt, un nouvel export reprend à la dernière tuile.</translation>
    </message>
    <message>
        <source>The mesh is in metres, and within %L1 m of the terrain.</source>
        <translation>Le maillage est en mètres, à %L1 m au plus du terrain.</translation>
    </message>
    <message>
        <source>These numbers also go in a .json file beside the export.</source>
        <translation>Ces valeurs figurent aussi dans un .json à côté de l’export.</translation>
    </message>
    <message>
        <source>Terrain</source>
        <translation>Terrain</translation>
    </message>
    <message>
        <source>Sea bed</source>
        <translation>Fond marin</translation>
    </message>
    <message>
        <source>Write the ground under the sea, and not the sea&apos;s level surface</source>
        <translation>Écrire le sol sous la mer, et non la surface plane de la mer</translation>
    </message>
    <message>
        <source>Wear</source>
        <translation>Usure</translation>
    </message>
    <message>
        <source>Sediment</source>
        <translation>Sédiments</translation>
    </message>
    <message>
        <source>Rivers</source>
        <translation>Rivières</translation>
    </message>
    <message>
        <source>Splat maps</source>
        <translation>Splat maps</translation>
    </message>
    <message>
        <source>Plants</source>
        <translation>Plantes</translation>
    </message>
    <message>
        <source>The colour from a photograph, or else the materials&apos; albedo</source>
        <translation>La couleur d’une photo, ou sinon l’albédo des matériaux</translation>
    </message>
    <message>
        <source>Roads</source>
        <translation>Routes</translation>
    </message>
    <message>
        <source>Stretch its cells</source>
        <translation>Étirer ses cellules</translation>
    </message>
    <message>
        <source>Pad it</source>
        <translation>Le compléter</translation>
    </message>
    <message>
        <source>Cut it into tiles</source>
        <translation>Le découper en tuiles</translation>
    </message>
    <message>
        <source>The program does not take a terrain of this shape. Its importer leaves any padding out</source>
        <translation>Le programme n’accepte pas un terrain de cette forme. Son script d’import écarte le remplissage</translation>
    </message>
    <message>
        <source>Coarser meshes to write too, each with three times the error</source>
        <translation>Maillages plus grossiers à écrire aussi, chacun avec une erreur triple</translation>
    </message>
    <message>
        <source>Each tile starts with the last row of the one before. Unreal 4 needs that, and Unreal 5 does not</source>
        <translation>Chaque tuile commence par la dernière rangée de la précédente. Unreal 4 en a besoin, pas Unreal 5</translation>
    </message>
    <message>
        <source>Shape</source>
        <translation>Forme</translation>
    </message>
    <message>
        <source>Levels of detail</source>
        <translation>Niveaux de détail</translation>
    </message>
    <message>
        <source>Its scale in %1</source>
        <translation>Son échelle dans %1</translation>
    </message>
    <message>
        <source>Import the heightmap in Landscape mode, and then run the script beside it with Tools &gt; Execute Python Script.</source>
        <translation>Importez la carte d’altitudes en mode Landscape, puis lancez le script voisin avec Tools &gt; Execute Python Script.</translation>
    </message>
    <message>
        <source>Export into your project&apos;s Assets folder, and choose it under Tools &gt; Ridgeline.</source>
        <translation>Exportez dans le dossier Assets de votre projet, puis choisissez-le sous Tools &gt; Ridgeline.</translation>
    </message>
    <message>
        <source>Export into your project, open the script beside the heightmap, and choose File &gt; Run.</source>
        <translation>Exportez dans votre projet, ouvrez le script voisin de la carte d’altitudes, et choisissez File &gt; Run.</translation>
    </message>
    <message>
        <source>Open the script beside the heightmap in the Scripting workspace, and press Run Script.</source>
        <translation>Ouvrez le script voisin de la carte d’altitudes dans l’espace Scripting, et appuyez sur Run Script.</translation>
    </message>
</context>
<context>
    <name>ridgeline::ui::FileCommands</name>
    <message>
        <source>Open Project</source>
        <translation>Ouvrir un projet</translation>
    </message>
    <message>
        <source>Ridgeline projects (*.ridge)</source>
        <translation>Projets Ridgeline (*.ridge)</translation>
    </message>
    <message>
        <source>Opening…</source>
        <translation>Ouverture…</translation>
    </message>
    <message>
        <source>Start from a Heightmap</source>
        <translation>Partir d’une carte de hauteur</translation>
    </message>
    <message>
        <source>Reading the heightmap…</source>
        <translation>Lecture de la carte de hauteur…</translation>
    </message>
    <message>
        <source>Exporting…</source>
        <translation>Export en cours…</translation>
    </message>
    <message>
        <source>Exported “%1”.</source>
        <translation>«&#xa0;%1&#xa0;» a été exporté.</translation>
    </message>
    <message>
        <source>Untitled</source>
        <translation>Sans titre</translation>
    </message>
    <message>
        <source>Save Project</source>
        <translation>Enregistrer le projet</translation>
    </message>
    <message>
        <source>Saving…</source>
        <translation>Enregistrement…</translation>
    </message>
    <message>
        <source>Another file is still being read or written. Try again when that is done.</source>
        <translation>Un autre fichier est en cours de lecture ou d’écriture. Réessayez quand ce sera terminé.</translation>
    </message>
    <message>
        <source>Start from a Drawn Map</source>
        <translation>Partir d’une carte dessinée</translation>
    </message>
</context>
<context>
    <name>ridgeline::ui::History</name>
    <message>
        <source>There is not enough memory.</source>
        <translation>La mémoire est insuffisante.</translation>
    </message>
</context>
<context>
    <name>ridgeline::ui::ImportCommands</name>
    <message>
        <source>Import Sketch</source>
        <translation>Importer une esquisse</translation>
    </message>
    <message>
        <source>Sketch from Elevation File</source>
        <translation>Esquisse depuis un fichier d’altitudes</translation>
    </message>
    <message>
        <source>Regions say where each style goes, so add a second style first.</source>
        <translation>Les régions indiquent où va chaque style&#xa0;: ajoutez d’abord un deuxième style.</translation>
    </message>
    <message>
        <source>Import Regions</source>
        <translation>Importer des régions</translation>
    </message>
    <message>
        <source>Import Water</source>
        <translation>Importer l’eau</translation>
    </message>
    <message>
        <source>Load Picture to Trace</source>
        <translation>Charger une image à décalquer</translation>
    </message>
    <message>
        <source>Import Views</source>
        <translation>Importer des vues</translation>
    </message>
    <message>
        <source>Views (*.json)</source>
        <translation>Vues (*.json)</translation>
    </message>
    <message>
        <source>Views need a terrain to stand on. Try again when it is made.</source>
        <translation>Les vues ont besoin d’un terrain. Réessayez quand il sera généré.</translation>
    </message>
    <message>
        <source>Reading the views…</source>
        <translation>Lecture des vues…</translation>
    </message>
    <message>
        <source>There are no views to export yet.</source>
        <translation>Il n’y a pas encore de vue à exporter.</translation>
    </message>
    <message>
        <source>Export Views</source>
        <translation>Exporter les vues</translation>
    </message>
    <message>
        <source>views</source>
        <translation>vues</translation>
    </message>
    <message>
        <source>Picture to Trace</source>
        <translation>Image à décalquer</translation>
    </message>
    <message>
        <source>Reading the picture…</source>
        <translation>Lecture de l’image…</translation>
    </message>
    <message>
        <source>Export Sketch</source>
        <translation>Exporter l’esquisse</translation>
    </message>
    <message>
        <source>sketch</source>
        <translation>esquisse</translation>
    </message>
    <message>
        <source>Export Regions</source>
        <translation>Exporter les régions</translation>
    </message>
    <message>
        <source>regions</source>
        <translation>regions</translation>
    </message>
    <message>
        <source>Export Water</source>
        <translation>Exporter l’eau</translation>
    </message>
    <message>
        <source>water</source>
        <translation>eau</translation>
    </message>
    <message>
        <source>Take a Stamp from a File</source>
        <translation>Prélever un tampon dans un fichier</translation>
    </message>
    <message>
        <source>Reading the ground…</source>
        <translation>Lecture du terrain…</translation>
    </message>
    <message>
        <source>Cutting the stamp…</source>
        <translation>Découpe du tampon…</translation>
    </message>
    <message>
        <source>Add Stamp</source>
        <translation>Ajouter un tampon</translation>
    </message>
    <message>
        <source>Reading the style…</source>
        <translation>Lecture du style…</translation>
    </message>
    <message>
        <source>Photograph of the Style&apos;s Ground</source>
        <translation>Photo du terrain de ce style</translation>
    </message>
    <message>
        <source>Reading the photograph…</source>
        <translation>Lecture de la photo…</translation>
    </message>
    <message>
        <source>Add Photograph</source>
        <translation>Ajouter une photo</translation>
    </message>
    <message>
        <source>Take a Guide from a File</source>
        <translation>Prendre un guide dans un fichier</translation>
    </message>
    <message>
        <source>Reading the guide…</source>
        <translation>Lecture du guide…</translation>
    </message>
    <message>
        <source>Load Guide</source>
        <translation>Charger un guide</translation>
    </message>
    <message>
        <source>Reading…</source>
        <translation>Lecture…</translation>
    </message>
    <message>
        <source>PNG images (*.png)</source>
        <translation>Images PNG (*.png)</translation>
    </message>
    <message>
        <source>Take a Style from a File</source>
        <translation>Prendre un style dans un fichier</translation>
    </message>
    <message>
        <source>Import Rivers</source>
        <translation>Importer des rivières</translation>
    </message>
    <message>
        <source>GeoJSON (*.geojson *.json)</source>
        <translation>GeoJSON (*.geojson *.json)</translation>
    </message>
    <message>
        <source>Rivers need a terrain to lie on. Try again when it is made.</source>
        <translation>Les rivières ont besoin d’un terrain. Réessayez quand il sera prêt.</translation>
    </message>
    <message>
        <source>Reading the rivers…</source>
        <translation>Lecture des rivières…</translation>
    </message>
    <message>
        <source>A project holds at most %1 drawn rivers.</source>
        <translation>Un projet contient au plus %1 rivières tracées.</translation>
    </message>
    <message>
        <source>Import Roads</source>
        <translation>Importer des routes</translation>
    </message>
    <message>
        <source>Roads need a terrain to lie on. Try again when it is made.</source>
        <translation>Les routes ont besoin d’un terrain. Réessayez quand il sera prêt.</translation>
    </message>
    <message>
        <source>Reading the roads…</source>
        <translation>Lecture des routes…</translation>
    </message>
    <message>
        <source>This looks like a map, but a sketch is read by its brightness alone. File &gt; New from a Drawn Map finds its sea, ranges and rivers.</source>
        <translation>Cela ressemble à une carte, mais une esquisse n’est lue que par sa luminosité. Fichier &gt; Nouveau d’après une carte dessinée y trouve la mer, les massifs et les rivières.</translation>
    </message>
</context>
<context>
    <name>ridgeline::ui::ImportDialog</name>
    <message>
        <source>Import %1</source>
        <translation>Importer %1</translation>
    </message>
    <message>
        <source>Add Stamp</source>
        <translation>Ajouter le tampon</translation>
    </message>
    <message>
        <source>Import</source>
        <translation>Importer</translation>
    </message>
    <message>
        <source>Whole File</source>
        <translation>Fichier entier</translation>
    </message>
    <message>
        <source>Drag across the landform that you want, with some of its foot. The wheel zooms.</source>
        <translation>Délimitez le relief voulu, avec une partie de sa base. La molette zoome.</translation>
    </message>
    <message>
        <source>Drag across the map to take only part of it. The wheel zooms.</source>
        <translation>Délimitez une zone pour ne prendre qu’elle. La molette zoome.</translation>
    </message>
    <message>
        <source>Reading…</source>
        <translation>Lecture…</translation>
    </message>
    <message>
        <source>This is %1 × %2 cells, and a terrain&apos;s sides must be from %3 to %4. Drag across a part that fits.</source>
        <translation>Cela fait %1 × %2 cellules, or les côtés d’un terrain vont de %3 à %4. Délimitez une partie qui convient.</translation>
    </message>
    <message>
        <source>Nothing had to be assumed.</source>
        <translation>Aucune supposition n’a été nécessaire.</translation>
    </message>
    <message>
        <source>%L1 cells had no height, and were filled in.</source>
        <translation>%L1 cellules sans altitude ont été comblées.</translation>
    </message>
    <message>
        <source>This is more than a style needs. Its most typical part is chosen at first, and is read in full detail.</source>
        <translation>C’est plus qu’il n’en faut pour un style. Sa partie la plus typique est choisie d’office, et lue en pleine résolution.</translation>
    </message>
</context>
<context>
    <name>ridgeline::ui::JobIndicator</name>
    <message>
        <source>Cancel</source>
        <translation>Annuler</translation>
    </message>
</context>
<context>
    <name>ridgeline::ui::LakeTool</name>
    <message>
        <source>A project holds at most %1 dams.</source>
        <translation>Un projet contient au plus %1 barrages.</translation>
    </message>
    <message>
        <source>Change Lake Level</source>
        <translation>Modifier le niveau du lac</translation>
    </message>
    <message>
        <source>Add Lake</source>
        <translation>Ajouter un lac</translation>
    </message>
    <message>
        <source>Remove Lake</source>
        <translation>Supprimer le lac</translation>
    </message>
    <message>
        <source>%L1 m deep</source>
        <translation>%L1 m de fond</translation>
    </message>
</context>
<context>
    <name>ridgeline::ui::LayoutPanel</name>
    <message>
        <source>Styles</source>
        <translation>Styles</translation>
    </message>
    <message>
        <source>Terrain</source>
        <translation>Terrain</translation>
    </message>
    <message>
        <source>Water</source>
        <translation>Eau</translation>
    </message>
    <message>
        <source>Stamps</source>
        <translation>Tampons</translation>
    </message>
    <message>
        <source>Height pins</source>
        <translation>Repères d’altitude</translation>
    </message>
    <message>
        <source>Guide and tracing</source>
        <translation>Guide et décalque</translation>
    </message>
    <message>
        <source>&amp;Ridge</source>
        <translation>&amp;Crête</translation>
    </message>
    <message>
        <source>R</source>
        <translation>R</translation>
    </message>
    <message>
        <source>Draw high ground</source>
        <translation>Dessiner les hauteurs</translation>
    </message>
    <message>
        <source>&amp;Valley</source>
        <translation>&amp;Vallée</translation>
    </message>
    <message>
        <source>V</source>
        <translation>V</translation>
    </message>
    <message>
        <source>Draw low ground</source>
        <translation>Dessiner les creux</translation>
    </message>
    <message>
        <source>&amp;Erase</source>
        <translation>&amp;Gomme</translation>
    </message>
    <message>
        <source>E</source>
        <translation>E</translation>
    </message>
    <message>
        <source>Rub strokes out</source>
        <translation>Effacer des traits</translation>
    </message>
    <message>
        <source>Reg&amp;ion</source>
        <translation>&amp;Région</translation>
    </message>
    <message>
        <source>B</source>
        <translation>B</translation>
    </message>
    <message>
        <source>Paint where the selected style goes</source>
        <translation>Peindre là où va le style sélectionné</translation>
    </message>
    <message>
        <source>Paint where the selected style goes  ·  G to fill</source>
        <translation>Peignez où va le style choisi  ·  G&#xa0;: remplir</translation>
    </message>
    <message>
        <source>&amp;Water</source>
        <translation>&amp;Eau</translation>
    </message>
    <message>
        <source>W</source>
        <translation>W</translation>
    </message>
    <message>
        <source>Paint sea and lakes</source>
        <translation>Peindre la mer et les lacs</translation>
    </message>
    <message>
        <source>L&amp;and</source>
        <translation>&amp;Terre</translation>
    </message>
    <message>
        <source>A</source>
        <translation>A</translation>
    </message>
    <message>
        <source>Paint land back over water</source>
        <translation>Repeindre de la terre sur l’eau</translation>
    </message>
    <message>
        <source>S&amp;tamp</source>
        <translation>Ta&amp;mpon</translation>
    </message>
    <message>
        <source>S</source>
        <translation>S</translation>
    </message>
    <message>
        <source>Set a real landform into the terrain, or move one</source>
        <translation>Insérer un relief réel dans le terrain, ou en déplacer un</translation>
    </message>
    <message>
        <source>Drag a stamp to move it, its dot to turn it, its square to scale it</source>
        <translation>Glissez le tampon&#xa0;: déplacer&#xa0;; son point&#xa0;: pivoter&#xa0;; son carré&#xa0;: taille</translation>
    </message>
    <message>
        <source>&amp;Pin</source>
        <translation>Re&amp;père</translation>
    </message>
    <message>
        <source>P</source>
        <translation>P</translation>
    </message>
    <message>
        <source>Fix the height of a point</source>
        <translation>Fixer l’altitude d’un point</translation>
    </message>
    <message>
        <source>Click to put in a pin, then type its height  ·  Drag to move one</source>
        <translation>Cliquer&#xa0;: poser un repère, puis saisir l’altitude  ·  Glisser&#xa0;: déplacer</translation>
    </message>
    <message>
        <source>L&amp;ock</source>
        <translation>&amp;Figer</translation>
    </message>
    <message>
        <source>L</source>
        <translation>L</translation>
    </message>
    <message>
        <source>Lock ground, so that nothing changes it</source>
        <translation>Figer une zone pour que rien ne la modifie</translation>
    </message>
    <message>
        <source>&amp;Unlock</source>
        <translation>&amp;Libérer</translation>
    </message>
    <message>
        <source>U</source>
        <translation>U</translation>
    </message>
    <message>
        <source>Reroll</source>
        <translation>Relancer</translation>
    </message>
    <message>
        <source>D</source>
        <translation>D</translation>
    </message>
    <message>
        <source>Paint over ground to make it again, differently</source>
        <translation>Peindre une zone pour la générer de nouveau, autrement</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>Taille</translation>
    </message>
    <message>
        <source>Drag to draw a valley</source>
        <translation>Faites glisser pour tracer une vallée</translation>
    </message>
    <message>
        <source>Paint ground to lock it  ·  U to unlock  ·  G to fill</source>
        <translation>Peignez le sol à verrouiller  ·  U pour déverrouiller  ·  G pour remplir</translation>
    </message>
</context>
<context>
    <name>ridgeline::ui::LibraryDialog</name>
    <message>
        <source>Remove…</source>
        <translation>Supprimer…</translation>
    </message>
    <message>
        <source>Delete a style that you added</source>
        <translation>Supprimer un style que vous avez ajouté</translation>
    </message>
    <message>
        <source>Style Library</source>
        <translation>Bibliothèque de styles</translation>
    </message>
    <message>
        <source>Use Style</source>
        <translation>Utiliser ce style</translation>
    </message>
    <message>
        <source>Add a File…</source>
        <translation>Ajouter un fichier…</translation>
    </message>
    <message>
        <source>Copy an elevation file into the library</source>
        <translation>Copier un fichier d’altitudes dans la bibliothèque</translation>
    </message>
    <message>
        <source>Get a Real Place…</source>
        <translation>Obtenir un lieu réel…</translation>
    </message>
    <message>
        <source>Download any landscape on Earth</source>
        <translation>Télécharger n’importe quel paysage de la Terre</translation>
    </message>
    <message>
        <source>Your own styles go in %1</source>
        <translation>Vos propres styles vont dans %1</translation>
    </message>
    <message>
        <source>Add a File to the Library</source>
        <translation>Ajouter un fichier à la bibliothèque</translation>
    </message>
    <message>
        <source>Adding…</source>
        <translation>Ajout…</translation>
    </message>
    <message>
        <source>Delete “%1” from the disk? Saved projects that use it keep their own copy.</source>
        <translation>Supprimer «&#xa0;%1&#xa0;» du disque&#xa0;? Les projets enregistrés qui l’utilisent en gardent leur propre copie.</translation>
    </message>
</context>
<context>
    <name>ridgeline::ui::LookPanel</name>
    <message>
        <source>Automatic relief</source>
        <translation>Relief automatique</translation>
    </message>
    <message>
        <source>Where the sun stands, clockwise from north. Ctrl and a drag in the view move it too.</source>
        <translation>Position du soleil, dans le sens horaire depuis le nord. Vous pouvez aussi le déplacer en faisant glisser dans la vue avec Ctrl.</translation>
    </message>
    <message>
        <source>From dusk to noon</source>
        <translation>Du crépuscule à midi</translation>
    </message>
    <message>
        <source>From clear air to mist</source>
        <translation>De l’air limpide à la brume</translation>
    </message>
    <message>
        <source>Stretches heights in the 3D view only. Exports keep their true heights.</source>
        <translation>Étire les hauteurs dans la vue 3D seulement. Les exports gardent leurs altitudes réelles.</translation>
    </message>
    <message>
        <source>Stretch gentle country until its relief shows</source>
        <translation>Étirer les paysages doux jusqu’à ce que leur relief se voie</translation>
    </message>
    <message>
        <source>Scenery shows the landscape. The others are for judging its shape and its detail.</source>
        <translation>«&#xa0;Paysage&#xa0;» montre le décor. Les autres modes servent à juger sa forme et son détail.</translation>
    </message>
    <message>
        <source>Scenery</source>
        <translation>Paysage</translation>
    </message>
    <message>
        <source>Grey</source>
        <translation>Gris</translation>
    </message>
    <message>
        <source>Colour by height</source>
        <translation>Selon l’altitude</translation>
    </message>
    <message>
        <source>Colour by slope</source>
        <translation>Selon la pente</translation>
    </message>
    <message>
        <source>Ink</source>
        <translation>Encre</translation>
    </message>
    <message>
        <source>Shading</source>
        <translation>Ombrage</translation>
    </message>
    <message>
        <source>Sun bearing</source>
        <translation>Azimut soleil</translation>
    </message>
    <message>
        <source>Sun height</source>
        <translation>Élévation</translation>
    </message>
    <message>
        <source>Haze</source>
        <translation>Brume</translation>
    </message>
    <message>
        <source>Relief ×%L1</source>
        <translation>Relief ×%L1</translation>
    </message>
    <message>
        <source>Plants</source>
        <translation>Plantes</translation>
    </message>
    <message>
        <source>Photograph</source>
        <translation>Photo</translation>
    </message>
    <message>
        <source>Show the trees, shrubs, boulders and grass</source>
        <translation>Afficher les arbres, les buissons, les rochers et l’herbe</translation>
    </message>
    <message>
        <source>Show the colour from a photograph, if the terrain has any</source>
        <translation>Afficher la couleur d’une photo, si le terrain en a une</translation>
    </message>
</context>
<context>
    <name>ridgeline::ui::MainWindow</name>
    <message>
        <source>As the System</source>
        <translation>Celle du système</translation>
    </message>
    <message>
        <source>The language changes when Ridgeline is next started.</source>
        <translation>La langue changera au prochain démarrage de Ridgeline.</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>Aid&amp;e</translation>
    </message>
    <message>
        <source>&amp;Tutorial</source>
        <translation>&amp;Tutoriel</translation>
    </message>
    <message>
        <source>&amp;Manual</source>
        <translation>&amp;Manuel</translation>
    </message>
    <message>
        <source>&amp;Language</source>
        <translation>&amp;Langue</translation>
    </message>
    <message>
        <source>&amp;About Ridgeline</source>
        <translation>À &amp;propos de Ridgeline</translation>
    </message>
    <message>
        <source>About Ridgeline</source>
        <translation>À propos de Ridgeline</translation>
    </message>
    <message>
        <source>Ridgeline %1: make terrain by drawing it.

It links FFTW, so this program falls under the GNU GPL, version 2 or later.

The French and Chinese texts are model-translated.</source>
        <translation>Ridgeline %1&#xa0;: créez du terrain en le dessinant.

Ce programme est lié à FFTW et relève donc de la GNU GPL, version 2 ou ultérieure.

Les textes français et chinois ont été traduits par un modèle de langage.</translation>
    </message>
    <message>
        <source>%1 × %2 cells of %L3 m  ·  %L4 to %L5 m high</source>
        <translation>%1 × %2 cellules de %L3 m  ·  altitude de %L4 à %L5 m</translation>
    </message>
    <message>
        <source>Making the terrain…</source>
        <translation>Génération du terrain…</translation>
    </message>
    <message>
        <source>Reading the style…</source>
        <translation>Lecture du style…</translation>
    </message>
    <message>
        <source>The terrain is out of date. Press F5 to update it.</source>
        <translation>Le terrain n’est plus à jour. F5 le met à jour.</translation>
    </message>
    <message>
        <source>Look</source>
        <translation>Rendu</translation>
    </message>
    <message>
        <source>%1[*] – Ridgeline</source>
        <translation>%1[*] – Ridgeline</translation>
    </message>
    <message>
        <source>A file is still being read or written. Quit anyway?</source>
        <translation>Un fichier est encore en cours de lecture ou d’écriture. Quitter quand même&#xa0;?</translation>
    </message>
</context>
<context>
    <name>ridgeline::ui::MapDialog</name>
    <message>
        <source>Every patch of that colour</source>
        <translation>Toutes les zones de cette couleur</translation>
    </message>
    <message>
        <source>Show the picture</source>
        <translation>Afficher l’image</translation>
    </message>
    <message>
        <source>New from %1</source>
        <translation>Nouveau d’après %1</translation>
    </message>
    <message>
        <source>Next…</source>
        <translation>Suivant…</translation>
    </message>
    <message>
        <source>Where the map was misread, choose what it is and click on the colour or the mark.</source>
        <translation>Là où la carte a été mal lue, choisissez ce que c’est et cliquez sur la couleur ou le tracé.</translation>
    </message>
    <message>
        <source>A coloured map</source>
        <translation>Une carte en couleurs</translation>
    </message>
    <message>
        <source>An inked map</source>
        <translation>Une carte à l’encre</translation>
    </message>
    <message>
        <source>Whether colours or outlines part land from sea</source>
        <translation>Si ce sont les couleurs ou les contours qui séparent la terre de la mer</translation>
    </message>
    <message>
        <source>Water</source>
        <translation>Eau</translation>
    </message>
    <message>
        <source>Lowland</source>
        <translation>Plaine</translation>
    </message>
    <message>
        <source>Hills</source>
        <translation>Collines</translation>
    </message>
    <message>
        <source>Mountains</source>
        <translation>Montagnes</translation>
    </message>
    <message>
        <source>Summits</source>
        <translation>Sommets</translation>
    </message>
    <message>
        <source>River</source>
        <translation>Rivière</translation>
    </message>
    <message>
        <source>Nothing</source>
        <translation>Rien</translation>
    </message>
    <message>
        <source>Undo</source>
        <translation>Annuler</translation>
    </message>
    <message>
        <source>Take back the last correction</source>
        <translation>Annuler la dernière correction</translation>
    </message>
    <message>
        <source>Reading…</source>
        <translation>Lecture…</translation>
    </message>
</context>
<context>
    <name>ridgeline::ui::MapPainter</name>
    <message>
        <source>%L1 m, not met</source>
        <translation>%L1 m, non atteint</translation>
    </message>
    <message>
        <source>%L1 m</source>
        <translation>%L1 m</translation>
    </message>
</context>
<context>
    <name>ridgeline::ui::NewProjectDialog</name>
    <message>
        <source>A game level</source>
        <translation>Un niveau de jeu</translation>
    </message>
    <message>
        <source>An open world</source>
        <translation>Un monde ouvert</translation>
    </message>
    <message>
        <source>A region</source>
        <translation>Une région</translation>
    </message>
    <message>
        <source>A continent</source>
        <translation>Un continent</translation>
    </message>
    <message>
        <source>Any program</source>
        <translation>Tout logiciel</translation>
    </message>
    <message>
        <source>Unreal Engine</source>
        <translation>Unreal Engine</translation>
    </message>
    <message>
        <source>Unity</source>
        <translation>Unity</translation>
    </message>
    <message>
        <source>Godot</source>
        <translation>Godot</translation>
    </message>
    <message>
        <source>Blender</source>
        <translation>Blender</translation>
    </message>
    <message>
        <source>Sets a resolution that it takes</source>
        <translation>Choisit une résolution qu’il accepte</translation>
    </message>
    <message>
        <source>New Project</source>
        <translation>Nouveau projet</translation>
    </message>
    <message>
        <source>Create</source>
        <translation>Créer</translation>
    </message>
    <message>
        <source>It is &amp;for</source>
        <translation>&amp;Usage</translation>
    </message>
    <message>
        <source>&amp;Width</source>
        <translation>&amp;Largeur</translation>
    </message>
    <message>
        <source>&amp;Game engine</source>
        <translation>&amp;Moteur de jeu</translation>
    </message>
    <message>
        <source>The heightmap will be %1 × %2, with cells of %3 m. All of this can be changed later.</source>
        <translation>La carte d’altitudes fera %1 × %2, avec des cellules de %3 m. Tout cela peut être modifié plus tard.</translation>
    </message>
</context>
<context>
    <name>ridgeline::ui::NoticeBar</name>
    <message>
        <source>Dismiss</source>
        <translation>Fermer</translation>
    </message>
</context>
<context>
    <name>ridgeline::ui::PadTool</name>
    <message>
        <source>Move Pad</source>
        <translation>Déplacer la plateforme</translation>
    </message>
    <message>
        <source>A project holds at most %1 pads.</source>
        <translation>Un projet contient au plus %1 plateformes.</translation>
    </message>
    <message>
        <source>Add Pad</source>
        <translation>Ajouter une plateforme</translation>
    </message>
    <message>
        <source>Remove Pad</source>
        <translation>Supprimer la plateforme</translation>
    </message>
</context>
<context>
    <name>ridgeline::ui::PartChooser</name>
    <message>
        <source>Left</source>
        <translation>Gauche</translation>
    </message>
    <message>
        <source>Top</source>
        <translation>Haut</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>Largeur</translation>
    </message>
    <message>
        <source>Height</source>
        <translation>Hauteur</translation>
    </message>
    <message>
        <source>%L1 × %L2 km</source>
        <translation>%L1 × %L2 km</translation>
    </message>
</context>
<context>
    <name>ridgeline::ui::PartDialog</name>
    <message>
        <source>Take a Stamp</source>
        <translation>Prélever un tampon</translation>
    </message>
    <message>
        <source>Crop the Style</source>
        <translation>Recadrer le style</translation>
    </message>
    <message>
        <source>Add Stamp</source>
        <translation>Ajouter le tampon</translation>
    </message>
    <message>
        <source>Crop</source>
        <translation>Recadrer</translation>
    </message>
    <message>
        <source>Whole File</source>
        <translation>Fichier entier</translation>
    </message>
    <message>
        <source>Drag across the landform that you want, with some of its foot. The wheel zooms.</source>
        <translation>Délimitez le relief voulu, avec une partie de sa base. La molette zoome.</translation>
    </message>
    <message>
        <source>Drag across the ground whose look you want. The wheel zooms.</source>
        <translation>Délimitez la zone dont vous voulez l’aspect. La molette zoome.</translation>
    </message>
</context>
<context>
    <name>ridgeline::ui::PatchTool</name>
    <message>
        <source>Change Levels</source>
        <translation>Modifier les niveaux</translation>
    </message>
    <message>
        <source>Change Strength</source>
        <translation>Modifier l’intensité</translation>
    </message>
    <message>
        <source>Move Detail</source>
        <translation>Déplacer le détail</translation>
    </message>
    <message>
        <source>Place Detail</source>
        <translation>Placer du détail</translation>
    </message>
    <message>
        <source>Remove Detail</source>
        <translation>Retirer le détail</translation>
    </message>
    <message>
        <source>At most %1 detail patches can be placed.</source>
        <translation>On peut placer au plus %1 pièces de détail.</translation>
    </message>
</context>
<context>
    <name>ridgeline::ui::PhotographCanvas</name>
    <message>
        <source>Photograph</source>
        <translation>Photo</translation>
    </message>
    <message>
        <source>Class %1</source>
        <translation>Classe %1</translation>
    </message>
    <message>
        <source>Never copied</source>
        <translation>Jamais copié</translation>
    </message>
</context>
<context>
    <name>ridgeline::ui::PictureCommand</name>
    <message>
        <source>Save Picture</source>
        <translation>Enregistrer l’image</translation>
    </message>
    <message>
        <source> pixels</source>
        <translation> pixels</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>Largeur</translation>
    </message>
    <message>
        <source>Height</source>
        <translation>Hauteur</translation>
    </message>
    <message>
        <source>The 3D view has no terrain yet.</source>
        <translation>La vue 3D n’a pas encore de terrain.</translation>
    </message>
    <message>
        <source>PNG pictures (*.png)</source>
        <translation>Images PNG (*.png)</translation>
    </message>
    <message>
        <source>picture</source>
        <translation>image</translation>
    </message>
    <message>
        <source>Rendering the picture…</source>
        <translation>Rendu de l’image…</translation>
    </message>
    <message>
        <source>Saved “%1”</source>
        <translation>« %1 » enregistré</translation>
    </message>
    <message>
        <source>Save Relief Map</source>
        <translation>Enregistrer une carte en relief</translation>
    </message>
    <message>
        <source>3500 is enough to print it 30 cm long</source>
        <translation>3500 suffit pour l’imprimer sur 30 cm</translation>
    </message>
    <message>
        <source>Contour lines</source>
        <translation>Courbes de niveau</translation>
    </message>
    <message>
        <source> m</source>
        <translation> m</translation>
    </message>
    <message>
        <source>The height from one contour line to the next</source>
        <translation>La hauteur entre deux courbes de niveau</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Automatique</translation>
    </message>
    <message>
        <source>Longer side</source>
        <translation>Grand côté</translation>
    </message>
    <message>
        <source>map</source>
        <translation>carte</translation>
    </message>
    <message>
        <source>The terrain is not finished yet. Try again when it is.</source>
        <translation>Le terrain n’est pas encore terminé. Réessayez ensuite.</translation>
    </message>
    <message>
        <source>Drawing the map…</source>
        <translation>Dessin de la carte…</translation>
    </message>
</context>
<context>
    <name>ridgeline::ui::PinTool</name>
    <message>
        <source>Move Pin</source>
        <translation>Déplacer le repère</translation>
    </message>
    <message>
        <source>A project holds at most %1 pins.</source>
        <translation>Un projet contient au plus %1 repères.</translation>
    </message>
    <message>
        <source>Add Pin</source>
        <translation>Ajouter un repère</translation>
    </message>
    <message>
        <source>Remove Pin</source>
        <translation>Retirer le repère</translation>
    </message>
</context>
<context>
    <name>ridgeline::ui::PlaceDialog</name>
    <message>
        <source> km</source>
        <translation> km</translation>
    </message>
    <message>
        <source>The side of the square to take</source>
        <translation>Le côté du carré à prélever</translation>
    </message>
    <message>
        <source>Most of the world was surveyed on cells of 30 m, so more may add nothing</source>
        <translation>La majeure partie du monde a été relevée en cellules de 30 m&#xa0;; en demander plus peut donc ne rien apporter</translation>
    </message>
    <message>
        <source>Get a Real Place</source>
        <translation>Obtenir un lieu réel</translation>
    </message>
    <message>
        <source>The heights are downloaded from the open Terrain Tiles, whose providers must be credited. Their notice stays with the style and goes into its exports.</source>
        <translation>Les altitudes proviennent des données ouvertes Terrain Tiles, dont il faut citer les fournisseurs. Leur mention suit le style et ses exports.</translation>
    </message>
    <message>
        <source>Download</source>
        <translation>Télécharger</translation>
    </message>
    <message>
        <source>Latitude, longitude</source>
        <translation>Latitude, longitude</translation>
    </message>
    <message>
        <source>Any place on Earth, as a web map gives it</source>
        <translation>N’importe quel lieu sur Terre, tel que l’indique une carte en ligne</translation>
    </message>
    <message>
        <source>About %1 cells</source>
        <translation>Environ %1 cellules</translation>
    </message>
    <message>
        <source>Of Terrarium tiles, with {z}, {x} and {y} in it</source>
        <translation>Adresse de tuiles Terrarium, contenant {z}, {x} et {y}</translation>
    </message>
    <message>
        <source>Centre</source>
        <translation>Centre</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>Largeur</translation>
    </message>
    <message>
        <source>Server</source>
        <translation>Serveur</translation>
    </message>
    <message>
        <source>Place</source>
        <translation>Lieu</translation>
    </message>
    <message>
        <source>Landform</source>
        <translation>Relief</translation>
    </message>
    <message>
        <source>Downloading…</source>
        <translation>Téléchargement…</translation>
    </message>
</context>
<context>
    <name>ridgeline::ui::ProfileChart</name>
    <message>
        <source>Profile</source>
        <translation>Profil</translation>
    </message>
</context>
<context>
    <name>ridgeline::ui::RiverPanel</name>
    <message>
        <source>River</source>
        <translation>Rivière</translation>
    </message>
    <message>
        <source>Q</source>
        <translation>Q</translation>
    </message>
    <message>
        <source>Draw a river, or move its points</source>
        <translation>Tracer une rivière, ou déplacer ses points</translation>
    </message>
    <message>
        <source>Drag to draw a river, either way round  ·  Click one to move its points</source>
        <translation>Tracez une rivière, dans un sens ou dans l’autre  ·  Cliquez dessus pour déplacer ses points</translation>
    </message>
    <message>
        <source>Lake</source>
        <translation>Lac</translation>
    </message>
    <message>
        <source>Shift+Q</source>
        <translation>Shift+Q</translation>
    </message>
    <message>
        <source>Click in a valley to dam it  ·  Drag to where the water should reach</source>
        <translation>Cliquez dans une vallée pour la barrer  ·  Glissez jusqu’où l’eau doit monter</translation>
    </message>
    <message>
        <source>Drawn rivers</source>
        <translation>Rivières tracées</translation>
    </message>
    <message>
        <source>Lakes</source>
        <translation>Lacs</translation>
    </message>
    <message>
        <source>How many streams there are, and how wide. With 0 there are only those that you draw.</source>
        <translation>Le nombre et la largeur des cours d’eau. À 0, il ne reste que ceux que vous tracez.</translation>
    </message>
    <message>
        <source>Change Wetness</source>
        <translation>Modifier l’humidité</translation>
    </message>
    <message>
        <source>Wetness</source>
        <translation>Humidité</translation>
    </message>
    <message>
        <source> m</source>
        <translation> m</translation>
    </message>
    <message>
        <source>The selected river&apos;s width where it starts. It widens as streams join it.</source>
        <translation>La largeur de la rivière sélectionnée à sa source. Elle s’élargit avec ses affluents.</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Auto</translation>
    </message>
    <message>
        <source>Change River Width</source>
        <translation>Modifier la largeur de la rivière</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Supprimer</translation>
    </message>
    <message>
        <source>Remove the selected river</source>
        <translation>Supprimer la rivière sélectionnée</translation>
    </message>
    <message>
        <source>Draw</source>
        <translation>Tracer</translation>
    </message>
    <message>
        <source>Draw a river, or move its points (Q)</source>
        <translation>Tracer une rivière, ou déplacer ses points (Q)</translation>
    </message>
    <message>
        <source>Import…</source>
        <translation>Importer…</translation>
    </message>
    <message>
        <source>Add the lines of a GeoJSON file as rivers</source>
        <translation>Ajouter les lignes d’un fichier GeoJSON comme rivières</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>Largeur</translation>
    </message>
    <message>
        <source>The selected lake&apos;s depth at its dam</source>
        <translation>La profondeur du lac sélectionné à son barrage</translation>
    </message>
    <message>
        <source>Change Lake Level</source>
        <translation>Modifier le niveau du lac</translation>
    </message>
    <message>
        <source>Remove the selected lake and its dam</source>
        <translation>Supprimer le lac sélectionné et son barrage</translation>
    </message>
    <message>
        <source>Dam a Valley</source>
        <translation>Barrer une vallée</translation>
    </message>
    <message>
        <source>Make a lake, or change its level (Shift+Q)</source>
        <translation>Créer un lac, ou modifier son niveau (Maj+Q)</translation>
    </message>
    <message>
        <source>Depth</source>
        <translation>Profondeur</translation>
    </message>
    <message>
        <source>Make a lake, or change its level</source>
        <translation>Créer un lac, ou changer son niveau</translation>
    </message>
</context>
<context>
    <name>ridgeline::ui::RiverTool</name>
    <message>
        <source>Move River</source>
        <translation>Déplacer la rivière</translation>
    </message>
    <message>
        <source>A project holds at most %1 drawn rivers.</source>
        <translation>Un projet contient au plus %1 rivières tracées.</translation>
    </message>
    <message>
        <source>Draw River</source>
        <translation>Tracer une rivière</translation>
    </message>
    <message>
        <source>Remove River Point</source>
        <translation>Supprimer le point de la rivière</translation>
    </message>
    <message>
        <source>Remove River</source>
        <translation>Supprimer la rivière</translation>
    </message>
</context>
<context>
    <name>ridgeline::ui::RoadTool</name>
    <message>
        <source>Move Road</source>
        <translation>Déplacer la route</translation>
    </message>
    <message>
        <source>A project holds at most %1 roads of %2 points each.</source>
        <translation>Un projet contient au plus %1 routes de %2 points chacune.</translation>
    </message>
    <message>
        <source>Add Road</source>
        <translation>Ajouter une route</translation>
    </message>
    <message>
        <source>Extend Road</source>
        <translation>Prolonger la route</translation>
    </message>
    <message>
        <source>Remove Road Point</source>
        <translation>Supprimer un point de la route</translation>
    </message>
    <message>
        <source>Remove Road</source>
        <translation>Supprimer la route</translation>
    </message>
</context>
<context>
    <name>ridgeline::ui::RulerTool</name>
    <message>
        <source>Drag across the map or the 3D view</source>
        <translation>Glissez sur la carte ou dans la vue 3D</translation>
    </message>
    <message>
        <source>Distance %L1 m, at a grade of %L2%
Up %L3 m, down %L4 m
Steepest %L5°</source>
        <translation>Distance %L1 m, pente de %L2 %
Montée %L3 m, descente %L4 m
Au plus raide %L5°</translation>
    </message>
    <message>
        <source>%L1 m</source>
        <translation>%L1 m</translation>
    </message>
</context>
<context>
    <name>ridgeline::ui::Sculptor</name>
    <message>
        <source>A project holds at most %1 sculpting strokes.</source>
        <translation>Un projet contient au plus %1 traits de sculpture.</translation>
    </message>
    <message>
        <source>The terrain must be finished before it can be sculpted.</source>
        <translation>Le terrain doit être terminé avant d’être sculpté.</translation>
    </message>
    <message>
        <source>Sculpt</source>
        <translation>Sculpter</translation>
    </message>
</context>
<context>
    <name>ridgeline::ui::SizePanel</name>
    <message>
        <source> m</source>
        <translation> m</translation>
    </message>
    <message>
        <source>The height of the highest point above the sea, or above the lowest ground. Type 0 for what suits the style.</source>
        <translation>La hauteur du point culminant au-dessus de la mer, ou du sol le plus bas. Tapez 0 pour ce qui convient au style.</translation>
    </message>
    <message>
        <source>Cells from west to east</source>
        <translation>Cellules d’ouest en est</translation>
    </message>
    <message>
        <source>Cells from north to south</source>
        <translation>Cellules du nord au sud</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Automatique</translation>
    </message>
    <message>
        <source>×</source>
        <translation>×</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>Largeur</translation>
    </message>
    <message>
        <source>Summit</source>
        <translation>Sommet</translation>
    </message>
    <message>
        <source>Resolution</source>
        <translation>Résolution</translation>
    </message>
    <message>
        <source>Change Summit</source>
        <translation>Modifier le sommet</translation>
    </message>
    <message>
        <source>Change Width</source>
        <translation>Modifier la largeur</translation>
    </message>
    <message>
        <source>Resize</source>
        <translation>Redimensionner</translation>
    </message>
    <message>
        <source>Change Resolution</source>
        <translation>Modifier la résolution</translation>
    </message>
</context>
<context>
    <name>ridgeline::ui::SkylineEdits</name>
    <message>
        <source>A view holds at most %1 strokes.</source>
        <translation>Une vue contient au plus %1 traits.</translation>
    </message>
    <message>
        <source>Redraw Skyline</source>
        <translation>Retracer l’horizon</translation>
    </message>
    <message>
        <source>Draw Skyline</source>
        <translation>Tracer un horizon</translation>
    </message>
    <message>
        <source>Erase Skyline</source>
        <translation>Effacer l’horizon</translation>
    </message>
    <message>
        <source>Pick Ridge</source>
        <translation>Choisir une crête</translation>
    </message>
    <message>
        <source>Pull Skyline Nearer</source>
        <translation>Rapprocher l’horizon</translation>
    </message>
    <message>
        <source>Push Skyline Farther</source>
        <translation>Éloigner l’horizon</translation>
    </message>
    <message>
        <source>Match Skyline</source>
        <translation>Choisir la crête automatiquement</translation>
    </message>
    <message>
        <source>Change Backdrop</source>
        <translation>Modifier l’arrière-plan</translation>
    </message>
    <message>
        <source>Remove View</source>
        <translation>Retirer la vue</translation>
    </message>
    <message>
        <source>Load Picture to Trace</source>
        <translation>Charger une image à décalquer</translation>
    </message>
    <message>
        <source>Remove Picture</source>
        <translation>Retirer l’image</translation>
    </message>
</context>
<context>
    <name>ridgeline::ui::SkylinePanel</name>
    <message>
        <source>Draw in the 3D view while you stand, or click a stroke there.</source>
        <translation>Au sol, dessinez dans la vue 3D ou cliquez sur un trait.</translation>
    </message>
    <message>
        <source>Stroke %1</source>
        <translation>Trait %1</translation>
    </message>
    <message>
        <source>Stroke %1 is on a ridge, %L2 km away.</source>
        <translation>Le trait %1 suit une crête, à %L2 km.</translation>
    </message>
    <message>
        <source>Stroke %1 is a new ridge, %L2 km away.</source>
        <translation>Le trait %1 crée une crête, à %L2 km.</translation>
    </message>
    <message>
        <source>It %1.</source>
        <translation>Il %1.</translation>
    </message>
    <message>
        <source>Views</source>
        <translation>Vues</translation>
    </message>
    <message>
        <source>Selected stroke</source>
        <translation>Trait sélectionné</translation>
    </message>
    <message>
        <source>Options</source>
        <translation>Options</translation>
    </message>
    <message>
        <source>Click the map to stand there, and drag to aim</source>
        <translation>Cliquez sur la carte pour vous y placer, et faites glisser pour viser</translation>
    </message>
    <message>
        <source>Before</source>
        <translation>Avant</translation>
    </message>
    <message>
        <source>Show the terrain without its skylines. An export still has them.</source>
        <translation>Afficher le terrain sans ses horizons. Ils restent présents à l’export.</translation>
    </message>
    <message>
        <source>Showing Before</source>
        <translation>Avant (affiché)</translation>
    </message>
    <message>
        <source> m</source>
        <translation> m</translation>
    </message>
    <message>
        <source>How far the eye is above the ground</source>
        <translation>Hauteur de l’œil au-dessus du sol</translation>
    </message>
    <message>
        <source>°</source>
        <translation>°</translation>
    </message>
    <message>
        <source>From the bottom of the picture to its top. The wheel changes it too.</source>
        <translation>Du bas au haut de l’image. La molette le modifie aussi.</translation>
    </message>
    <message>
        <source>Eye height</source>
        <translation>Hauteur d’œil</translation>
    </message>
    <message>
        <source>Field of view</source>
        <translation>Angle de vue</translation>
    </message>
    <message>
        <source>Back to Orbit</source>
        <translation>Vue en orbite</translation>
    </message>
    <message>
        <source>Stand in It</source>
        <translation>Aller au sol</translation>
    </message>
    <message>
        <source>Trace a Picture…</source>
        <translation>Décalquer…</translation>
    </message>
    <message>
        <source>Hang a photograph or a drawing in this view</source>
        <translation>Afficher une photo ou un dessin dans cette vue</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Retirer</translation>
    </message>
    <message>
        <source>Take the selected view out, with its strokes</source>
        <translation>Retirer la vue sélectionnée, avec ses traits</translation>
    </message>
    <message>
        <source>Remove Picture</source>
        <translation>Retirer l’image</translation>
    </message>
    <message>
        <source>In Front</source>
        <translation>Devant</translation>
    </message>
    <message>
        <source>Take the next ridge that is nearer. You can also click one on the map.</source>
        <translation>Prendre la crête suivante vers l’avant. Vous pouvez aussi cliquer sur une crête de la carte.</translation>
    </message>
    <message>
        <source>Behind</source>
        <translation>Derrière</translation>
    </message>
    <message>
        <source>Take the next ridge that is farther. You can also click one on the map.</source>
        <translation>Prendre la crête suivante vers l’arrière. Vous pouvez aussi cliquer sur une crête de la carte.</translation>
    </message>
    <message>
        <source>Nearer</source>
        <translation>Plus près</translation>
    </message>
    <message>
        <source>Make a new ridge, nearer and so lower</source>
        <translation>Créer une crête plus proche, donc plus basse</translation>
    </message>
    <message>
        <source>Farther</source>
        <translation>Plus loin</translation>
    </message>
    <message>
        <source>Make a new ridge, farther and so higher</source>
        <translation>Créer une crête plus lointaine, donc plus haute</translation>
    </message>
    <message>
        <source>Auto</source>
        <translation>Auto</translation>
    </message>
    <message>
        <source>Let the stroke take the ridge that suits it best</source>
        <translation>Laisser le trait prendre la crête qui lui convient le mieux</translation>
    </message>
    <message>
        <source>Redraw</source>
        <translation>Retracer</translation>
    </message>
    <message>
        <source>The next stroke that you draw takes this one&apos;s place</source>
        <translation>Le prochain trait que vous dessinerez remplacera celui-ci</translation>
    </message>
    <message>
        <source>Erase</source>
        <translation>Effacer</translation>
    </message>
    <message>
        <source>Take this stroke out (Delete)</source>
        <translation>Retirer ce trait (Suppr)</translation>
    </message>
    <message>
        <source>Sky lowers whatever stands behind the stroke. Land leaves it.</source>
        <translation>«&#xa0;Ciel&#xa0;» abaisse tout ce qui se dresse derrière le trait. «&#xa0;Terre&#xa0;» n’y touche pas.</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Automatique</translation>
    </message>
    <message>
        <source>Sky</source>
        <translation>Ciel</translation>
    </message>
    <message>
        <source>Land</source>
        <translation>Terre</translation>
    </message>
    <message>
        <source>Ridge</source>
        <translation>Crête</translation>
    </message>
    <message>
        <source>Push</source>
        <translation>Créer</translation>
    </message>
    <message>
        <source>Above it</source>
        <translation>Au-dessus</translation>
    </message>
    <message>
        <source>Apply the skylines</source>
        <translation>Appliquer les horizons</translation>
    </message>
    <message>
        <source>Switch the whole stage on or off. The strokes are kept.</source>
        <translation>Activer ou désactiver toute l’étape. Les traits sont conservés.</translation>
    </message>
    <message>
        <source>Switch Skylines</source>
        <translation>Activer ou désactiver les horizons</translation>
    </message>
    <message>
        <source>Complete hidden parts</source>
        <translation>Prolonger les crêtes</translation>
    </message>
    <message>
        <source>Carry each ridge on beyond its stroke, and behind others, down to the ground</source>
        <translation>Prolonger chaque crête au-delà de son trait, et derrière les autres, jusqu’au sol</translation>
    </message>
    <message>
        <source>Change Completion</source>
        <translation>Modifier le prolongement</translation>
    </message>
    <message>
        <source>Show the ridges in 3D</source>
        <translation>Voir les crêtes en 3D</translation>
    </message>
    <message>
        <source>Show where each stroke&apos;s ridge was, and how far it moved</source>
        <translation>Montrer où se trouvait la crête de chaque trait, et de combien elle a bougé</translation>
    </message>
    <message>
        <source>Stan&amp;d</source>
        <translation>&amp;Au sol</translation>
    </message>
    <message>
        <source>K</source>
        <translation>K</translation>
    </message>
    <message>
        <source>Stand in the landscape, and draw its skyline</source>
        <translation>Se placer dans le paysage et dessiner son horizon</translation>
    </message>
    <message>
        <source>Click to stand, drag to aim; or click a cone or a ridge</source>
        <translation>Cliquez pour vous placer, glissez pour viser&#xa0;; ou cliquez un cône, une crête</translation>
    </message>
</context>
<context>
    <name>ridgeline::ui::StagePanel</name>
    <message>
        <source>Layout</source>
        <translation>Plan</translation>
    </message>
    <message>
        <source>Skylines</source>
        <translation>Horizons</translation>
    </message>
    <message>
        <source>Detail</source>
        <translation>Détail</translation>
    </message>
    <message>
        <source>Colour</source>
        <translation>Couleur</translation>
    </message>
    <message>
        <source>Rivers</source>
        <translation>Rivières</translation>
    </message>
    <message>
        <source>Surface</source>
        <translation>Sol</translation>
    </message>
    <message>
        <source>Works</source>
        <translation>Travaux</translation>
    </message>
</context>
<context>
    <name>ridgeline::ui::StampTool</name>
    <message>
        <source>Move Stamp</source>
        <translation>Déplacer le tampon</translation>
    </message>
    <message>
        <source>Turn Stamp</source>
        <translation>Faire pivoter le tampon</translation>
    </message>
    <message>
        <source>Scale Stamp</source>
        <translation>Redimensionner le tampon</translation>
    </message>
    <message>
        <source>Remove Stamp</source>
        <translation>Retirer le tampon</translation>
    </message>
</context>
<context>
    <name>ridgeline::ui::StylePanel</name>
    <message>
        <source>Add</source>
        <translation>Ajouter</translation>
    </message>
    <message>
        <source>Add another style, to paint regions with</source>
        <translation>Ajouter un autre style, pour peindre des régions</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Retirer</translation>
    </message>
    <message>
        <source>Give this style&apos;s regions to the first</source>
        <translation>Céder les régions de ce style au premier</translation>
    </message>
    <message>
        <source>Remove Style</source>
        <translation>Retirer le style</translation>
    </message>
    <message>
        <source> ×</source>
        <translation> ×</translation>
    </message>
    <message>
        <source>Multiplies its heights, and so its slopes</source>
        <translation>Multiplie ses hauteurs, et donc ses pentes</translation>
    </message>
    <message>
        <source>Multiplies the width and the height of its landforms</source>
        <translation>Multiplie la largeur et la hauteur de ses reliefs</translation>
    </message>
    <message>
        <source>Styles</source>
        <translation>Styles</translation>
    </message>
    <message>
        <source>Change</source>
        <translation>Changer</translation>
    </message>
    <message>
        <source>Take the look of another place, or of any elevation file</source>
        <translation>Prendre l’aspect d’un autre lieu, ou de n’importe quel fichier d’altitudes</translation>
    </message>
    <message>
        <source>Relief, crop and photograph</source>
        <translation>Relief, cadrage et photo</translation>
    </message>
    <message>
        <source>Relief</source>
        <translation>Relief</translation>
    </message>
    <message>
        <source>Scale</source>
        <translation>Échelle</translation>
    </message>
    <message>
        <source>Crop…</source>
        <translation>Recadrer…</translation>
    </message>
    <message>
        <source>Use only part of this style&apos;s ground</source>
        <translation>N’utiliser qu’une partie du terrain de ce style</translation>
    </message>
    <message>
        <source>Photograph…</source>
        <translation>Photo…</translation>
    </message>
    <message>
        <source>A picture of this style&apos;s ground from above, to make colours along with the heights</source>
        <translation>Une vue aérienne du terrain de ce style, pour générer les couleurs en même temps que les altitudes</translation>
    </message>
    <message>
        <source>Remove Photograph</source>
        <translation>Retirer la photo</translation>
    </message>
    <message>
        <source>Style Library…</source>
        <translation>Bibliothèque de styles…</translation>
    </message>
    <message>
        <source>Get a Real Place…</source>
        <translation>Obtenir un lieu réel…</translation>
    </message>
    <message>
        <source>From an Elevation File…</source>
        <translation>Depuis un fichier d’altitudes…</translation>
    </message>
    <message>
        <source>…</source>
        <translation>…</translation>
    </message>
    <message>
        <source>Its photograph is used only by the multiscale engine.</source>
        <translation>Sa photo ne sert qu’au moteur multi-échelle.</translation>
    </message>
    <message>
        <source>%L1 m cells</source>
        <translation>Cellules de %L1 m</translation>
    </message>
</context>
<context>
    <name>ridgeline::ui::SurfacePanel</name>
    <message>
        <source>Z</source>
        <translation>Z</translation>
    </message>
    <message>
        <source>Paint the material that is chosen in the panel  ·  G to fill</source>
        <translation>Peignez le matériau choisi dans le panneau  ·  G pour remplir</translation>
    </message>
    <message>
        <source>Shift+Z</source>
        <translation>Shift+Z</translation>
    </message>
    <message>
        <source>Paint where a forest is to grow</source>
        <translation>Peignez là où une forêt doit pousser</translation>
    </message>
    <message>
        <source>Thin Plants</source>
        <translation>Éclaircir les plantes</translation>
    </message>
    <message>
        <source>Paint where the plants are to be cleared</source>
        <translation>Peignez là où les plantes doivent disparaître</translation>
    </message>
    <message>
        <source>Reset Plants</source>
        <translation>Rétablir les plantes</translation>
    </message>
    <message>
        <source>Paint where the biome is to have its usual plants</source>
        <translation>Peignez là où le biome doit avoir ses plantes habituelles</translation>
    </message>
    <message>
        <source>Materials</source>
        <translation>Matériaux</translation>
    </message>
    <message>
        <source>Plants</source>
        <translation>Plantes</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Automatique</translation>
    </message>
    <message>
        <source>From a File…</source>
        <translation>Depuis un fichier…</translation>
    </message>
    <message>
        <source>Which materials and plants the land has. Automatic suits the style.</source>
        <translation>Les matériaux et les plantes du terrain. Automatique s’accorde au style.</translation>
    </message>
    <message>
        <source>Biome</source>
        <translation>Biome</translation>
    </message>
    <message>
        <source>Tree line</source>
        <translation>Lim. des arbres</translation>
    </message>
    <message>
        <source>Change Tree Line</source>
        <translation>Modifier la limite des arbres</translation>
    </message>
    <message>
        <source>The height at which trees end</source>
        <translation>L’altitude où les arbres s’arrêtent</translation>
    </message>
    <message>
        <source>Snow line</source>
        <translation>Lim. des neiges</translation>
    </message>
    <message>
        <source>Change Snow Line</source>
        <translation>Modifier la limite des neiges</translation>
    </message>
    <message>
        <source>The height at which snow starts</source>
        <translation>L’altitude où la neige commence</translation>
    </message>
    <message>
        <source>Automatic: %1</source>
        <translation>Auto : %1</translation>
    </message>
    <message>
        <source>Change Biome</source>
        <translation>Changer de biome</translation>
    </message>
    <message>
        <source>Biomes (*.json)</source>
        <translation>Biomes (*.json)</translation>
    </message>
    <message>
        <source>Reading the biome…</source>
        <translation>Lecture du biome…</translation>
    </message>
    <message>
        <source> m</source>
        <translation> m</translation>
    </message>
    <message>
        <source>Auto</source>
        <translation>Auto</translation>
    </message>
    <message>
        <source>Let the biome set it, from the height of the land</source>
        <translation>Laisser le biome la fixer d’après la hauteur du terrain</translation>
    </message>
    <message>
        <source>Rock</source>
        <translation>Roche</translation>
    </message>
    <message>
        <source>Scree</source>
        <translation>Éboulis</translation>
    </message>
    <message>
        <source>Soil</source>
        <translation>Terre</translation>
    </message>
    <message>
        <source>Grass</source>
        <translation>Herbe</translation>
    </message>
    <message>
        <source>Forest floor</source>
        <translation>Sous-bois</translation>
    </message>
    <message>
        <source>Sand</source>
        <translation>Sable</translation>
    </message>
    <message>
        <source>Riverbed</source>
        <translation>Lit de rivière</translation>
    </message>
    <message>
        <source>Snow</source>
        <translation>Neige</translation>
    </message>
    <message>
        <source>The biome&apos;s own</source>
        <translation>Celui du biome</translation>
    </message>
    <message>
        <source>What the brush paints</source>
        <translation>Ce que peint le pinceau</translation>
    </message>
    <message>
        <source>Paint</source>
        <translation>Peindre</translation>
    </message>
    <message>
        <source>Paint this material. It stays when the land is made again. (Z)</source>
        <translation>Peindre ce matériau. Il reste quand le terrain est refait. (Z)</translation>
    </message>
    <message>
        <source>Clear</source>
        <translation>Vider</translation>
    </message>
    <message>
        <source>Let the biome decide everywhere again</source>
        <translation>Laisser de nouveau le biome décider partout</translation>
    </message>
    <message>
        <source>Clear Materials</source>
        <translation>Effacer les matériaux</translation>
    </message>
    <message>
        <source>More</source>
        <translation>Plus</translation>
    </message>
    <message>
        <source>Paint where a forest is to grow (Shift+Z)</source>
        <translation>Peignez là où une forêt doit pousser (Maj+Z)</translation>
    </message>
    <message>
        <source>Fewer</source>
        <translation>Moins</translation>
    </message>
    <message>
        <source>Usual</source>
        <translation>Normale</translation>
    </message>
    <message>
        <source>Material</source>
        <translation>Matériau</translation>
    </message>
    <message>
        <source>Paint rock, grass, sand or another material</source>
        <translation>Peindre de la roche, de l’herbe, du sable ou un autre matériau</translation>
    </message>
    <message>
        <source>Forest</source>
        <translation>Forêt</translation>
    </message>
</context>
<context>
    <name>ridgeline::ui::Synthesiser</name>
    <message>
        <source>Change Style</source>
        <translation>Changer de style</translation>
    </message>
    <message>
        <source>Add Style</source>
        <translation>Ajouter un style</translation>
    </message>
</context>
<context>
    <name>ridgeline::ui::TerrainPanel</name>
    <message>
        <source>The width in cells of the pieces taken from the style. Small ones follow the sketch closely; large ones keep more of the style&apos;s character. Type 0 for automatic.</source>
        <translation>La largeur, en cellules, des fragments pris dans le style. Les petits suivent l’esquisse de près&#xa0;; les grands gardent mieux le caractère du style. Saisissez 0 pour un choix automatique.</translation>
    </message>
    <message>
        <source>Leave hollows alone</source>
        <translation>Garder les cuvettes</translation>
    </message>
    <message>
        <source>Wrap around, so that it tiles</source>
        <translation>Raccorder les bords opposés</translation>
    </message>
    <message>
        <source>Patches</source>
        <translation>Fragments</translation>
    </message>
    <message>
        <source>Multiscale</source>
        <translation>Multi-échelle</translation>
    </message>
    <message>
        <source>Reroll</source>
        <translation>Relancer</translation>
    </message>
    <message>
        <source>Change Seed</source>
        <translation>Changer de graine</translation>
    </message>
    <message>
        <source>Change Patch Size</source>
        <translation>Modifier la taille des fragments</translation>
    </message>
    <message>
        <source>Patches keep the style&apos;s landforms whole. Multiscale is several times as quick, and can make colours.</source>
        <translation>«&#xa0;Fragments&#xa0;» garde intacts les reliefs du style. «&#xa0;Multi-échelle&#xa0;» est plusieurs fois plus rapide, et peut générer des couleurs.</translation>
    </message>
    <message>
        <source>Change Engine</source>
        <translation>Changer de moteur</translation>
    </message>
    <message>
        <source>Another seed gives another terrain from the same sketch</source>
        <translation>Une autre graine donne un autre terrain à partir de la même esquisse</translation>
    </message>
    <message>
        <source>Reroll: another terrain from the same sketch</source>
        <translation>Relancer&#xa0;: un autre terrain à partir de la même esquisse</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Automatique</translation>
    </message>
    <message>
        <source>Keep closed basins, instead of opening valleys until they drain off the map</source>
        <translation>Garder les bassins fermés, au lieu d’ouvrir les vallées jusqu’à ce qu’elles s’écoulent hors de la carte</translation>
    </message>
    <message>
        <source>Make each edge carry on from the opposite one</source>
        <translation>Faire de chaque bord la suite du bord opposé, pour un terrain répétable</translation>
    </message>
    <message>
        <source>Patch size</source>
        <translation>Fragment</translation>
    </message>
    <message>
        <source>Seed</source>
        <translation>Graine</translation>
    </message>
    <message>
        <source>Engine</source>
        <translation>Moteur</translation>
    </message>
    <message>
        <source>Patches and hollows</source>
        <translation>Fragments et cuvettes</translation>
    </message>
    <message>
        <source>Change Wrapping</source>
        <translation>Modifier le raccord des bords</translation>
    </message>
    <message>
        <source>Change Hollows</source>
        <translation>Modifier les cuvettes</translation>
    </message>
</context>
<context>
    <name>ridgeline::ui::Toolbox</name>
    <message>
        <source>Click an area to fill it  ·  G to paint again</source>
        <translation>Cliquer&#xa0;: remplir une zone  ·  G&#xa0;: peindre</translation>
    </message>
    <message>
        <source>Drag to paint  ·  G to fill  ·  Space to pan</source>
        <translation>Glisser&#xa0;: peindre  ·  G&#xa0;: remplir  ·  Espace&#xa0;: déplacer</translation>
    </message>
    <message>
        <source>Drag to draw  ·  Space to pan  ·  Wheel to zoom</source>
        <translation>Glisser&#xa0;: tracer  ·  Espace&#xa0;: déplacer  ·  Molette&#xa0;: zoom</translation>
    </message>
</context>
<context>
    <name>ridgeline::ui::TraceDialog</name>
    <message>
        <source>&amp;Ridges</source>
        <translation>&amp;Crêtes</translation>
    </message>
    <message>
        <source>&amp;Valleys</source>
        <translation>&amp;Vallées</translation>
    </message>
    <message>
        <source>&amp;Invert, so that a canyon becomes a range</source>
        <translation>&amp;Inverser&#xa0;: un canyon devient une chaîne</translation>
    </message>
    <message>
        <source>Sketch from Elevation File</source>
        <translation>Esquisse depuis un fichier d’altitudes</translation>
    </message>
    <message>
        <source>Trace</source>
        <translation>Décalquer</translation>
    </message>
    <message>
        <source>Replace the sketch with the main lines of “%1”.</source>
        <translation>Remplacer l’esquisse par les grandes lignes de «&#xa0;%1&#xa0;».</translation>
    </message>
</context>
<context>
    <name>ridgeline::ui::ViewList</name>
    <message>
        <source>Views</source>
        <translation>Vues</translation>
    </message>
    <message>
        <source>View %1
Strokes: %2</source>
        <translation>Vue %1
Traits&#xa0;: %2</translation>
    </message>
</context>
<context>
    <name>ridgeline::ui::Viewport</name>
    <message>
        <source>3D view</source>
        <translation>Vue 3D</translation>
    </message>
    <message>
        <source>%1

You can still draw on the map and export the terrain.</source>
        <translation>%1

Vous pouvez toujours dessiner sur la carte et exporter le terrain.</translation>
    </message>
</context>
<context>
    <name>ridgeline::ui::Worker</name>
    <message>
        <source>There is not enough memory.</source>
        <translation>La mémoire est insuffisante.</translation>
    </message>
</context>
<context>
    <name>ridgeline::ui::Workspace</name>
    <message>
        <source>Drag to draw a skyline  ·  Right button to look  ·  W A S D to walk  ·  Esc to leave</source>
        <translation>Glisser&#xa0;: tracer un horizon  ·  Bouton droit&#xa0;: regarder  ·  W A S D&#xa0;: marcher  ·  Échap&#xa0;: sortir</translation>
    </message>
    <message>
        <source>Drag to orbit  ·  Shift to pan  ·  Ctrl to move the sun</source>
        <translation>Glisser&#xa0;: orbiter  ·  Maj&#xa0;: déplacer  ·  Ctrl&#xa0;: soleil</translation>
    </message>
    <message>
        <source>Drag to work  ·  Right button to turn  ·  Ctrl+P to stop</source>
        <translation>Glissez pour agir  ·  Bouton droit pour tourner  ·  Ctrl+P pour arrêter</translation>
    </message>
</context>
</TS>
