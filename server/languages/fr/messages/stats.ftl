stats-total =
    { $count ->
        [one] { $count } notice
       *[other] { $count } notices
    }
stats-values =
    { $count ->
        [0] Aucune valeur
        [one] 1 valeur
       *[other] { $count } valeurs différentes
    }

stats-place = emplacement
stats-records = notices
stats-count = nombre
stats-name = nom
stats-commonest = codes les plus fréquents
stats-value = valeur
stats-meaning = signification
