xml-expected-text = il faut du texte, et non l'élément { $found }
xml-expected-field = il faut leader, controlfield ou datafield, et non l'élément { $found }
xml-expected-aleph-field = il faut fixfield ou varfield, et non l'élément { $found }
xml-expected-element = il faut { $expected }, et non l'élément { $found }
xml-expected-embedded-field = il faut un élément controlfield ou datafield imbriqué, et non l'élément { $found }
xml-record-cut-off = la notice est tronquée : elle n'a pas de balise fermante
xml-text-outside-subfield = le texte { $text } n'est dans aucune sous-zone
xml-doctype-in-value = une déclaration de type de document figure dans une valeur
xml-long-position = une position du label contient un seul caractère, et non { $text }
xml-missing-attribute = cet élément { $element } n'a pas d'attribut { $attribute }
xml-extra-indicator = cette zone ne peut pas avoir d'attribut { $attribute }
xml-no-record-element = un élément record devrait commencer ici, avant toute zone
xml-more-after-record = des données suivent la fin de la notice
xml-embedded-indicators = seul un élément datafield imbriqué porte ind1 et ind2, et il doit les porter
xml-less-than-in-attribute = dans un attribut, écrivez &lt; pour <
xml-bare-ampersand = en XML, écrivez &amp; pour &
xml-unknown-entity = l'entité { $entity } n'est pas développée ; écrivez le caractère lui-même

xml-bad-attribute = XML incorrect : écrivez chaque attribut sous la forme nom="valeur"
xml-attribute-twice = XML incorrect : l'attribut { $attribute } figure deux fois
xml-bad = XML incorrect : { $cause }
xml-mismatched-end = document mal formé : il faut `</{ $expected }>`, et non `</{ $found }>`
xml-unmatched-end = document mal formé : la balise fermante `</{ $found }>` ne correspond à aucune balise ouvrante
xml-unknown-markup = erreur de syntaxe : symbole inconnu ou manquant dans le balisage
xml-unclosed-tag = erreur de syntaxe : balise non fermée : `>` manque avant la fin de l'entrée
xml-unclosed-comment = erreur de syntaxe : commentaire non fermé : `-->` manque avant la fin de l'entrée
xml-unclosed-cdata = erreur de syntaxe : section CDATA non fermée : `]]>` manque avant la fin de l'entrée
xml-unclosed-instruction = erreur de syntaxe : instruction de traitement non fermée : `?>` manque avant la fin de l'entrée
xml-unclosed-attribute = erreur de syntaxe : valeur d'attribut non fermée : `{ $quote }` manque avant la fin de l'entrée

xml-text-outside-record = le texte { $text } se trouve hors de toute notice
xml-too-deep = les éléments sont imbriqués sur plus de { $count } niveaux
xml-not-opened = l'élément { $element } est fermé sans avoir été ouvert
xml-not-closed = l'élément { $element } n'est pas fermé
xml-element-without-record = l'élément { $element } ne contient aucune notice MARCXML ou MarcXchange
xml-cut-off-in-tag = le document est tronqué au milieu d'une balise ou d'un commentaire
xml-cut-off = le document est tronqué : l'élément { $element } n'est pas fermé
xml-is-html = c'est une page HTML, et non un fichier de notices
xml-without-record = ce XML (élément racine { $element }) ne contient aucune notice MARCXML ou MarcXchange

xml-server-says = le serveur répond « { $words } »
xml-server-says-for-record = à la place d'une notice, le serveur répond « { $words } »
xml-part = cette réponse est partielle
xml-part-of-total = cette réponse est partielle : elle contient { $count ->
        [one] { $count } notice
       *[other] { $count } notices
    } sur { $total }
xml-next-position = { $part } ; la suivante commence à la notice { $position }
xml-next-token = { $part } ; demandez la suite avec resumptionToken { $token }
xml-last-page = { $part } ; c'est la dernière page, et les autres notices sont dans les pages précédentes
xml-deleted = cette réponse marque des notices comme supprimées, et n'en donne pas le contenu ({ $count }) : { $identifiers }

xml-invalid-no-label = le XML est fidèle, mais non conforme au schéma (XSD) de son format : une notice n'a pas de label
xml-invalid-marcxml-label = le XML est fidèle, mais non conforme au schéma (XSD) de son format : un label de notice n'est pas fait de 24 lettres, chiffres et blancs terminés par 4500, avec un type de notice en position 6 et 22 en 10-11
xml-invalid-marcxchange-label = le XML est fidèle, mais non conforme au schéma (XSD) de son format : un label de notice n'est pas fait de 24 caractères avec des chiffres en positions 0-4, 10-16 et 20-22
xml-invalid-order = le XML est fidèle, mais non conforme au schéma (XSD) de son format : une zone de contrôle suit une zone de données
xml-invalid-field = le XML est fidèle, mais non conforme au schéma (XSD) de son format : une zone a une étiquette, un indicateur (comme |) ou un code de sous-zone que MARC 21 n'admet pas, ou n'a pas d'indicateurs ou de sous-zones
xml-invalid-marcxchange-field = le XML est fidèle, mais non conforme au schéma (XSD) de son format : une zone sans sous-zones a une étiquette qui ne commence pas par 00 (comme FMT), ou une zone a l'étiquette 000, un indicateur hors ASCII ou un code de sous-zone hors Latin-1 (comme une lettre cyrillique)
