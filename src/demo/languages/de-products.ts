import type { Language } from '../language.ts';

/** The demo products in German. */
export const PRODUCTS: Language['products'] = {
  'morning-mug': {
    name: 'Morgenbecher',
    summary: 'Ein großzügiger Becher mit gesprenkelter Glasur und unglasiertem Fuß.',
    story:
      'Der Henkel bietet drei Fingern Platz, und die dicke Wand hält den Kaffee bis zur letzten Zeitungsseite warm.',
    dimensions: '300 ml oder 420 ml',
  },
  'espresso-cup': {
    name: 'Espressotasse',
    summary: 'Eine kleine, dickwandige Tasse mit eigener Untertasse.',
    story:
      'Der gerundete Boden bewahrt die Crema, und auf der Untertasse ist Platz für den Löffel.',
    dimensions: '90 ml',
  },
  'fluted-beaker': {
    name: 'Rillenbecher',
    summary: 'Ein hoher Becher mit Rillen, in die sich die Finger legen.',
    story:
      'Die Glasur sammelt sich in jeder Rille und wird auf jedem Grat dünner, sodass eine Farbe wie zwei wirkt.',
    dimensions: '350 ml',
  },
  'drip-mug': {
    name: 'Becher mit Laufglasur',
    summary: 'Ein bauchiger Becher, über dessen Rand cremeweiße Glasur läuft.',
    story: 'Wir tauchen ihn zweimal und lassen den Ofen entscheiden, wo die zweite Schicht endet.',
    dimensions: '400 ml',
  },
  'dotted-teacup': {
    name: 'Gepunktete Teetasse',
    summary: 'Eine weite, feine Tasse mit Untertasse, mit Engobe getupft.',
    story:
      'In der offenen Form kühlt der Tee rasch ab und zeigt vor der hellen Innenseite seine Farbe.',
    dimensions: '220 ml',
  },
  'tall-ribbed-mug': {
    name: 'Hoher Rippenbecher',
    summary: 'Ein halber Liter, wenn der Morgen danach verlangt.',
    story: 'Die Rippen stammen von der Töpferscheibe, und die schmale Öffnung hält die Wärme.',
    dimensions: '500 ml',
  },
  'facet-tumbler': {
    name: 'Facettenbecher',
    summary: 'Ein henkelloser Becher mit sanft geschnittenen Flächen.',
    story:
      'Jede Seite wird mit dem Draht geschnitten, solange der Ton feucht ist. Er passt zu grünem Tee wie zu Wein.',
    dimensions: '260 ml',
  },
  'stacking-cups': {
    name: 'Stapeltassen',
    summary: 'Drei Tassen, die im Regal nur den Platz von einer brauchen.',
    story: 'Der schmal zulaufende Fuß sitzt in der Tasse darunter, so steht der Turm sicher.',
    dimensions: '3 × 240 ml',
  },
  'dinner-plate': {
    name: 'Speiseteller',
    summary: 'Ein gesprenkelter Teller mit breiter Fahne und unglasierter Kante.',
    story:
      'Schwer genug, um unter dem Messer nicht zu rutschen, und flach genug, um ihn im Dutzend zu stapeln.',
    dimensions: 'Ø 26 cm oder 29 cm',
  },
  'scallop-plate': {
    name: 'Teller mit Wellenrand',
    summary: 'Ein Dessertteller mit einem Rand wie aus Blütenblättern.',
    story: 'Achtzehn Bögen machen aus einem einzigen Stück Kuchen ein Fest.',
    dimensions: 'Ø 21 cm',
  },
  'bistro-plate': {
    name: 'Bistroteller',
    summary: 'Ein Mittagsteller mit zwei gemalten Ringen.',
    story:
      'Die Linien werden auf der drehenden Scheibe aufgemalt und dann mit klarer Glasur versiegelt.',
    dimensions: 'Ø 23 cm',
  },
  'sprig-plate': {
    name: 'Olivenzweig-Teller',
    summary: 'Ein flacher Teller, bemalt mit Olivenzweigen.',
    story: 'Jedes Blatt ist ein einziger Pinselstrich, darum wächst kein Zweig wie der andere.',
    dimensions: 'Ø 22 cm',
  },
  'sun-plate': {
    name: 'Sonnenteller',
    summary: 'Ein Frühstücksteller mit zwanzig cremeweißen Strahlen.',
    story: 'Die Sonne wird vor dem Glasieren mit Wachs aufgemalt und geht erst im Ofen auf.',
    dimensions: 'Ø 20 cm',
  },
  'pebble-plate': {
    name: 'Kieselteller',
    summary: 'Ein nicht ganz runder Teller in zwei Glasuren.',
    story:
      'Er wird aus einer Tonplatte geformt und von beiden Seiten getaucht. Wo sich die Glasuren treffen, bleibt ein Flutsaum.',
    dimensions: '24 × 22 cm',
  },
  'side-plate-set': {
    name: 'Brotteller-Set',
    summary: 'Sechs kleine Teller für Toast, Obst und Nachschlag.',
    story: 'Drei sind farbig und drei cremeweiß, passend zu allem, was Sie schon haben.',
    dimensions: '6 × Ø 17 cm',
  },
  'everyday-bowl': {
    name: 'Alltagsschale',
    summary: 'Die Schale für Haferbrei, Suppe und alles dazwischen.',
    story: 'Sie liegt in einer Hand: unten griffiger roher Ton, innen glatt für den Löffel.',
    dimensions: 'Ø 14 cm oder 17 cm',
  },
  'noodle-bowl': {
    name: 'Nudelschale',
    summary: 'Eine tiefe Schale mit drei gepinselten Wellen.',
    story: 'Steile Wände halten die Brühe heiß, und der hohe Fuß bleibt kühl genug zum Tragen.',
    dimensions: 'Ø 20 cm, 1,1 l',
  },
  'pasta-bowl': {
    name: 'Pastaschale',
    summary: 'Halb Teller, halb Schale und öfter in Gebrauch als beide.',
    story: 'Der weite Boden gibt dem Essen Raum, der niedrige Rand hält die Soße.',
    dimensions: 'Ø 23 cm',
  },
  'lotus-bowl': {
    name: 'Lotusschale',
    summary: 'Eine geschnitzte Schale, die sich wie eine Blüte öffnet.',
    story: 'Am Rand dünn und leicht in der Hand, wie gemacht für Reis oder Beeren.',
    dimensions: 'Ø 15 cm',
  },
  'nesting-bowls': {
    name: 'Schüsselsatz',
    summary: 'Drei Schüsseln, die ineinander wohnen.',
    story:
      'In der kleinen wird verquirlt, in der mittleren gerührt, und die größte kommt auf den Tisch.',
    dimensions: 'Ø 15 cm, 20 cm und 25 cm',
  },
  'pedestal-bowl': {
    name: 'Fußschale',
    summary: 'Eine erhöhte Schale, die aus dem Einkauf ein Stillleben macht.',
    story: 'Schale und Fuß werden einzeln gedreht und vor dem Brand zusammengefügt.',
    dimensions: 'Ø 28 cm, 16 cm hoch',
  },
  'pinch-bowls': {
    name: 'Gewürzschälchen',
    summary: 'Drei Schälchen für Salz, Gewürze und Olivenkerne.',
    story: 'Wir machen sie aus dem Ton, der am Ende des Tages übrig bleibt.',
    dimensions: '3 × Ø 8 cm',
  },
  'round-teapot': {
    name: 'Runde Teekanne',
    summary: 'Eine bauchige Kanne mit gebogenem Eichenhenkel.',
    story:
      'Sie schenkt vier Tassen ein, ohne zu tropfen, und ein Sieb hinter der Tülle hält die Blätter zurück.',
    dimensions: '1 l',
  },
  'striped-jug': {
    name: 'Gestreifter Krug',
    summary: 'Ein hoher Krug für Wasser oder für Tulpen.',
    story: 'Der Schwerpunkt liegt tief, so gießt er auch randvoll ruhig.',
    dimensions: '1,5 l',
  },
  'little-creamer': {
    name: 'Milchkännchen',
    summary: 'Ein zweifarbiges Kännchen mit einem Ring für einen Finger.',
    story: 'Am scharfen Ausguss tropft nichts nach, ob Milch, Sirup oder Dressing.',
    dimensions: '180 ml',
  },
  'beaded-platter': {
    name: 'Platte mit Perlrand',
    summary: 'Eine lange ovale Platte, gesäumt von erhabenen Punkten.',
    story: 'Hier ist Platz für einen ganzen Fisch, einen Braten oder die Tomaten eines Sommers.',
    dimensions: '38 × 25 cm',
  },
  'cake-stand': {
    name: 'Tortenständer',
    summary: 'Eine ebene Platte auf geriffeltem Fuß.',
    story: 'Über den niedrigen Rand gleitet jedes Stück heil auf den Teller.',
    dimensions: 'Ø 28 cm, 13 cm hoch',
  },
  'butter-dish': {
    name: 'Butterglocke',
    summary: 'Eine gestreifte Glocke, unter der Butter streichzart bleibt.',
    story:
      'Die schwere Haube hält Licht und Wärme fern. Auch ein kleiner Käse ist hier gut aufgehoben.',
    dimensions: 'Ø 17 cm',
  },
  'moon-vase': {
    name: 'Mondvase',
    summary: 'Eine volle, runde Vase, über die hellere Glasur fließt.',
    story: 'Für sie werden zwei Schalen Rand an Rand gefügt. Ein einziger Zweig genügt ihr.',
    dimensions: '22 cm oder 30 cm hoch',
  },
  'bud-vase': {
    name: 'Kleine Blütenvase',
    summary: 'Ein schmaler Hals für wenige Stiele.',
    story: 'Sie ist klein genug für die Fensterbank und hält eine einzelne Blume aufrecht.',
    dimensions: '13 cm hoch',
  },
  'column-vase': {
    name: 'Säulenvase',
    summary: 'Eine gerade, kannelierte Vase für lange Stiele.',
    story: 'Dank ihres dicken Bodens steht sie auch mit den schwersten Zweigen sicher.',
    dimensions: '26 cm hoch',
  },
  amphora: {
    name: 'Amphore',
    summary: 'Eine alte Form mit zwei Henkeln und einer gemalten Welle.',
    story: 'Sie ist innen glasiert, damit sie Wasser hält, und wirkt auch leer vollkommen.',
    dimensions: '34 cm hoch',
  },
  'ring-vase': {
    name: 'Ringvase',
    summary: 'Ein hohler Kreis mit einem Fenster in der Mitte.',
    story: 'Das Wasser läuft rundum durch den Ring, der als geschlossene Röhre gedreht wird.',
    dimensions: '21 cm hoch',
  },
  'chequer-planter': {
    name: 'Karierter Pflanztopf',
    summary: 'Ein Topf im Schachbrettmuster mit passendem Untersetzer.',
    story: 'Ein Abzugsloch hält die Wurzeln gesund, der glasierte Untersetzer das Regal trocken.',
    dimensions: 'Ø 13 cm oder 18 cm',
  },
  'tripod-planter': {
    name: 'Dreibein-Übertopf',
    summary: 'Ein runder Übertopf auf drei kurzen Beinen.',
    story: 'Stellen Sie die Pflanze samt Topf hinein und heben Sie sie zum Gießen wieder heraus.',
    dimensions: 'Ø 17 cm',
  },
  'oil-bottle': {
    name: 'Ölflasche',
    summary: 'Eine Flasche, die Öl dunkel hält und langsam ausgießt.',
    story:
      'Der Messingausgießer gibt einen feinen, gleichmäßigen Strahl und lässt sich zum Nachfüllen herausnehmen.',
    dimensions: '500 ml',
  },
  'utensil-crock': {
    name: 'Kochlöffeltopf',
    summary: 'Ein gebänderter Topf für alles, was einen Stiel hat.',
    story: 'Er ist weit genug für ein Dutzend Küchenhelfer und zu schwer zum Umkippen.',
    dimensions: 'Ø 14 cm, 17 cm hoch',
  },
  'storage-jar': {
    name: 'Vorratsdose',
    summary: 'Eine gerippte Dose mit dicht schließendem Eichendeckel.',
    story: 'Kaffee, Tee und Mehl bleiben trocken, dunkel und griffbereit.',
    dimensions: '700 ml oder 1,4 l',
  },
  'mortar-and-pestle': {
    name: 'Mörser mit Stößel',
    summary: 'Außen glasiert, innen rau und bereit für Pfefferkörner.',
    story: 'Der rohe Ton hält Samen und Blätter fest, so macht der Stößel die Arbeit.',
    dimensions: 'Ø 15 cm',
  },
  'pleated-lamp': {
    name: 'Plisseeleuchte',
    summary: 'Ein geriffelter Fuß unter einem plissierten Leinenschirm.',
    story:
      'Sie wirft ein sanftes, warmes Licht am Bett oder neben dem Sofa. Das Leuchtmittel ist nicht enthalten.',
    dimensions: '42 cm hoch',
  },
  'bobbin-candlesticks': {
    name: 'Spulen-Kerzenhalter',
    summary: 'Ein hoher und ein niedriger, gedreht wie Garnspulen.',
    story: 'In das Paar passen übliche Stabkerzen. Zwei liegen für den Anfang bei.',
    dimensions: '12 cm und 18 cm hoch',
  },
  'fig-and-cedar-candle': {
    name: 'Duftkerze Feige und Zeder',
    summary: 'Grüne Feige und trockenes Holz in einem Becher, den man behält.',
    story:
      'Sie brennt etwa fünfzig Stunden. Spülen Sie das letzte Wachs aus, und der Becher ist bereit für Tee.',
    dimensions: '240 g',
  },
  'pierced-lantern': {
    name: 'Laterne mit Lochmuster',
    summary: 'Ein kleines Haus aus Ton für ein Teelicht.',
    story: 'Das Tor schützt die Flamme, und drei Lochreihen streuen ihr Licht über die Wand.',
    dimensions: '19 cm hoch',
  },
  'horizon-cushion': {
    name: 'Kissen Horizont',
    summary: 'Ein Leinenkissen, auf dem die Sonne über dem Wasser untergeht.',
    story:
      'Das Motiv ist cremeweiß aufgestickt, und der Bezug lässt sich vom Federkissen abknöpfen.',
    dimensions: '50 × 50 cm',
  },
  'striped-tea-towel': {
    name: 'Gestreiftes Geschirrtuch',
    summary: 'Ein Tuch mit Fransen, das Gläser klar hinterlässt.',
    story: 'Leinen trocknet schnell, fusselt nicht und wird mit jeder Wäsche weicher.',
    dimensions: '50 × 70 cm',
  },
  'gingham-napkins': {
    name: 'Vichy-Servietten',
    summary: 'Zwei karierte Servietten, jede mit einem Ring aus Eiche.',
    story: 'Das Karo ist eingewebt, darum ist jede Seite die schöne Seite.',
    dimensions: '2 Servietten, 45 × 45 cm',
  },
  'studio-apron': {
    name: 'Werkstattschürze',
    summary: 'Die Schürze, die wir an der Scheibe tragen, nur ohne den Ton.',
    story:
      'Sie hat eine tiefe, geteilte Tasche und Bänder, die lang genug sind, um sie vorn zu binden.',
    dimensions: '70 × 90 cm',
  },
  'lambswool-throw': {
    name: 'Lammwolldecke',
    summary: 'Ein weiches Zickzackgewebe mit cremeweißen Fransen.',
    story: 'Leicht genug für einen Sommerabend im Freien und breit genug für zwei.',
    dimensions: '140 × 190 cm',
  },
};
