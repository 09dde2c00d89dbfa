stats-total =
    { $count ->
        [one] 1 registrazione
       *[other] { $count } registrazioni
    }
stats-values =
    { $count ->
        [0] Nessun valore
        [one] 1 valore
       *[other] { $count } valori diversi
    }

stats-place = punto
stats-records = registrazioni
stats-count = numero
stats-name = nome
stats-commonest = codici più frequenti
stats-value = valore
stats-meaning = significato
