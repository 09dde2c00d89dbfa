diff-added = ajout : { $record }
diff-changed = modification : { $record }
diff-removed = retrait : { $record }
diff-unnumbered = notice { $number } (sans 001)

diff-counts = Notices ajoutées : { $added_count } ; modifiées : { $changed_count } ; retirées : { $removed_count } ; inchangées : { $unchanged_count }.
diff-written =
    { $count ->
        [0] { $name } ne contient aucune notice, car aucune n'a été ajoutée ni modifiée.
        [one] { $count } notice est écrite dans { $name }.
       *[other] { $count } notices sont écrites dans { $name }.
    }
diff-removed-not-written =
    { $count ->
        [one] la notice retirée n'est pas dans { $name } ; pour la supprimer par un chargement, conservez-la avec d en position 5 de son label
       *[other] les { $count } notices retirées ne sont pas dans { $name } ; pour les supprimer par un chargement, conservez-les avec d en position 5 de leur label
    }
diff-unsure =
    { $count ->
        [one] { $count } différence porte sur une notice dont la zone 001 manque ou n'est pas unique ; son appariement est donc incertain
       *[other] { $count } différences portent sur des notices dont la zone 001 manque ou n'est pas unique ; leur appariement est donc incertain
    }

diff-two-pipes = un seul des deux fichiers peut être l'entrée standard
diff-over-input = le fichier { $name } est l'un de ceux qui sont comparés, et perdrait ses notices inchangées ; choisissez un autre nom
diff-unknown-format = le nom { $name } n'indique aucun format ; terminez-le par l'une de ces extensions : { $extensions }
diff-unstamped = { $count ->
        [one] { $count } notice modifiée garde sa zone 005 ; un programme de chargement peut donc l'ignorer
       *[other] { $count } notices modifiées gardent leur zone 005 ; un programme de chargement peut donc les ignorer
    } ; --stamp la renouvelle
diff-looks-the-same = (même apparence ; différence : { $difference })
