syntax-marc21 = c'est une notice MARC 21, et non une notice d'autorité UNIMARC ; elle n'est pas vérifiée

syntax-intermarc = c'est une notice INTERMARC, et non une notice d'autorité UNIMARC ; elle n'est pas vérifiée

syntax-bibliographic = c'est une notice bibliographique, et non une notice d'autorité UNIMARC ; elle n'est pas vérifiée

syntax-too-many-findings = cette notice a plus de { $count ->
        [one] { $count } signalement
       *[other] { $count } signalements
    } ; les suivants ne sont pas affichés

syntax-no-tag = cette zone n'a pas d'étiquette ; une étiquette compte trois chiffres

syntax-invalid-tag = { $written } n'est pas une étiquette ; une étiquette compte trois chiffres

syntax-no-code = un délimiteur de la zone { $tag } n'a pas de code de sous-zone ; ajoutez-en un, ou écrivez {"{"}dollar{"}"} pour un $

syntax-look-alike-code = le code de sous-zone { $written } de la zone { $tag } ne fait que ressembler à { $latin } ; saisissez la lettre latine { $latin }

syntax-code-or-text = { $written }, dans la zone { $tag }, n'est pas un code de sous-zone ; saisissez la lettre latine { $latin }, ou le code omis juste avant

syntax-invalid-code = { $written }, dans la zone { $tag }, n'est pas un code de sous-zone ; un code est une lettre latine ou un chiffre

syntax-plain-value = la zone { $tag } contient une valeur simple, sans indicateurs ni sous-zones ; écrivez {"{"}dollar{"}"} pour un $

syntax-text-before-subfield = la zone { $tag } contient du texte avant toute sous-zone ; faites-le précéder d'un code comme $a

syntax-no-indicators = la zone { $tag } doit avoir deux indicateurs après son étiquette ; écrivez # pour un blanc

syntax-no-subfield = la zone { $tag } n'a aucune sous-zone ; écrivez deux indicateurs, puis un code comme $a

syntax-character-sets = { $tag } $a déclare les jeux de caractères { $declared }, mais la notice est en UTF-8, dont le code est 50

syntax-long-field = la zone { $tag } compte { $count ->
        [one] { $count } octet
       *[other] { $count } octets
    } ; l'ISO 2709 en admet { $limit }

syntax-long-record = la notice compte { $count ->
        [one] { $count } octet
       *[other] { $count } octets
    } ; l'ISO 2709 en admet { $limit }

syntax-stray-fragment = ces zones n'ont ni label, ni 001, ni point d'accès autorisé ; si elles appartiennent à la notice précédente, supprimez la ligne vide
syntax-unseen-in-head = un caractère invisible ({ $number }) se trouve parmi l'étiquette, les indicateurs et les codes de sous-zone ; supprimez-le
syntax-wide-in-head = { $sign } ({ $number }) est un signe à pleine chasse ; tapez l'étiquette, les indicateurs et $ en caractères ordinaires
