writing-label-with-subfields = un label de notice n'a ni indicateurs ni sous-zones
writing-second-label = c'est un second label de notice
writing-loose-fields = ces zones n'ont ni label, ni 001, ni point d'accès autorisé ; si elles appartiennent à la notice précédente, supprimez la ligne vide
writing-no-subfield = la zone { $tag } n'a aucune sous-zone
writing-text-before-subfields = la zone { $tag } contient du texte avant sa première sous-zone
writing-no-indicators = la zone { $tag } n'a pas d'indicateurs
writing-no-code = la zone { $tag } contient un délimiteur sans code de sous-zone

writing-no-tag = une zone n'a pas d'étiquette lisible
writing-second-label-as-text = un second label de notice
writing-field-000 = la zone 000 serait relue comme le label de notice
writing-line-too-long = la zone { $tag } est trop longue pour une ligne de texte
writing-text-too-long = la notice est trop longue pour être relue à partir du texte
writing-too-malformed = la zone { $tag } est trop mal formée pour être écrite en texte

writing-record-too-long = la notice dépasserait { $mebibytes } Mio
writing-text-outside-subfields = la zone { $tag } contient du texte hors de ses sous-zones ; réparez-la après --to text
writing-forbidden-in-xml = le XML n'admet pas { $character } comme indicateur ou comme code, ce qui est le cas dans la zone { $tag }

writing-iso-field-too-long = la zone { $tag } compte { $count } octets ; l'ISO 2709 en admet { $most }
writing-iso-record-too-long = la notice compte { $count } octets ; l'ISO 2709 en admet { $most }
writing-iso-label-character = l'ISO 2709 n'admet pas { $character } dans le label de notice
writing-iso-label-length = le label de notice compte { $count ->
        [one] { $count } caractère
       *[other] { $count } caractères
    } ; il en faut { $needed }
writing-iso-indicator = la zone { $tag } a un indicateur hors ASCII
writing-iso-separator = la zone { $tag } contient U+001D, U+001E ou U+001F, qui sont les séparateurs de l'ISO 2709
writing-iso-misread = la zone { $tag } serait mal lue en ISO 2709 ; il lui faut deux indicateurs, puis des sous-zones ayant chacune un code
writing-bare-local-field = la zone { $tag } n'a aucune sous-zone ; d'autres logiciels risquent donc de mal la lire
writing-text-outside-subfields-editor = la zone { $tag } contient du texte hors de ses sous-zones
writing-split-record = ces zones semblent être la suite de la notice précédente ; supprimez la ligne vide, ou donnez-leur un label et un 001
writing-filler = la zone { $tag } contient encore le texte à remplacer { $filler }
writing-doubled = la notice { $number } a le même 001 ; un chargement ne garderait donc que l'une des deux
writing-run-together = ceci est une deuxième zone 001 ; si deux notices sont accolées, séparez-les par une ligne vide
