query-unexpected = il faut ici { $expected }, et non { $found }
query-ends-early = il manque quelque chose à la fin : il faut { $expected }
query-expected-place = un emplacement tel que 200$a
query-expected-own-part = une partie de cette zone telle que $a ou ^1
query-expected-code = un code de sous-zone
query-expected-indicator = 1 ou 2 pour un indicateur
query-expected-position = une position telle que 6 ou 9-11
query-expected-text = un texte entre guillemets droits
query-expected-number = un nombre
query-expected-tag = une étiquette telle que 701
query-expected-rule = le code d'une règle tel que staleLink
query-expected-end = plus rien
query-open-quote = ce guillemet n'est jamais refermé
query-too-deep = les parenthèses et `not` ne peuvent s'imbriquer que sur { $count } niveaux
query-braces-too-deep = les accolades ne peuvent s'imbriquer que sur { $count } niveaux
query-occurrence-zero = les occurrences se comptent à partir de 1 ; la première est donc [1]
query-range-backwards = cet intervalle finit avant de commencer
query-positions-need-subfield = dans cette zone, les positions sont dans une sous-zone, comme dans 100$a/9-11
query-unread-file = impossible de lire { $name } : { $cause }
query-no-such-file = ce fichier n'existe pas
query-pattern-too-large = ce motif est trop long ou trop complexe
query-too-many-patterns = il ne peut y avoir que { $count } motifs
query-pattern-unpaired = ce motif a une parenthèse ou un crochet sans son pendant ; écrivez \( ou \[ pour le signe lui-même
query-pattern-unsupported = un motif ne peut ni regarder en avant ou en arrière, ni renvoyer à ses propres parenthèses
query-pattern-unreadable = ce motif est illisible ; mettez \ devant un signe tel que * + ou ? pour désigner le signe lui-même
query-no-group = le motif n'a pas de parenthèses numéro { $number } ; écrivez {"{"}dollar{"}"} pour le signe dollar
query-label-is-fixed = dans le label de notice, seules des positions peuvent changer, comme dans : set LDR/5 "c"
query-only-set = un indicateur ou une position ne se modifie qu'avec `set`
query-needs-subfield = cette étape demande une sous-zone, comme dans 200$a
query-needs-field = cette étape demande une zone entière, comme dans 300
query-add-one-code = nommez la seule sous-zone à ajouter, sans rien après son code, comme dans 550$5
query-nothing-to-replace = le texte à remplacer est vide ; utilisez `prepend` ou `append` pour ajouter du texte
query-wrong-width =
    { $count ->
        [one] cet emplacement contient { $count } caractère, mais le texte en a { $length }
       *[other] cet emplacement contient { $count } caractères, mais le texte en a { $length }
    }
query-other-kind-of-field = une zone à sous-zones et une zone 00- ne peuvent pas échanger leurs étiquettes
query-malformed-field = écrivez une zone entière, avec ses indicateurs et ses sous-zones, comme dans : add 830 ##$aVérifié
query-if-in-field = { $cause }. Si le mot `if` fait partie de la nouvelle zone, mettez toute la zone entre guillemets droits
query-doubtful-word = `{ $word }` serait écrit dans la nouvelle zone. Un test commence par `if`, et un commentaire a sa propre ligne ; si cela fait partie de la zone, mettez toute la zone entre guillemets droits
query-quotes-in-field = ces guillemets seraient écrits dans la nouvelle zone. Retirez-les ; s'ils en font partie, mettez toute la zone entre guillemets de l'autre sorte
query-no-place-in-braces = ces accolades ne contiennent pas un emplacement tel que {"{"}700$a{"}"} ; écrivez {"{"}lcub{"}"} pour l'accolade ouvrante elle-même
query-named-group = les parenthèses se désignent par leur numéro, de $1 à $9 ; écrivez {"{"}dollar{"}"} pour le signe dollar
query-label-is-computed = les positions 0-4 et 12-16 du label sont calculées à l'écriture ; 10-11 valent toujours 22, et 20-22 toujours 450
query-unknown-rule = { $name } n'est pas une règle
query-misspelt-rule = { $name } n'est pas une règle (vouliez-vous dire { $guess } ?)

query-too-long = le résultat serait trop long
query-several-values = un emplacement entre accolades a ici plusieurs valeurs ; choisissez-en une, comme dans 700[1]$a[1]
query-no-field-left = il ne resterait aucune zone
query-embedded-field = cette zone en imbrique d'autres avec $1, et l'étape peut viser l'ensemble ou l'une d'elles ; modifiez-la à la main, ou écartez-la avec {"{"}not $1{"}"}
query-outdated-finding = une étape précédente a modifié une zone qui avait { $name }, ce qui dépend d'autres notices ; lancez cette étape à part
query-cannot-write = le résultat ne peut pas s'écrire dans la notation de cette notice ; corrigez-la ou mettez-la en forme d'abord

query-unknown-place = { $place } n'existe ni dans le format ni dans ces notices ; est-ce une faute de frappe ?
