usage-heading = Uso:
usage-commands = Comandi:
usage-arguments = Argomenti:
usage-options = Opzioni:
usage-possible-values-heading = Valori possibili:
usage-default = predefinito:
usage-possible-values = valori possibili:
usage-print-help = Mostra l'aiuto
usage-print-help-short = Mostra l'aiuto (più dettagli con '--help')
usage-print-help-long = Mostra l'aiuto (in sintesi con '-h')
usage-print-version = Mostra la versione
usage-help-command = Mostra questo messaggio o l'aiuto dei comandi indicati
usage-help-argument = Mostra l'aiuto di questi comandi

usage-unexpected-argument = argomento inatteso '{ $argument }'
usage-unknown-command = comando sconosciuto '{ $command }'
usage-missing-arguments =
    { $count ->
        [one] manca questo argomento obbligatorio: { $arguments }
       *[other] mancano questi argomenti obbligatori: { $arguments }
    }
usage-missing-value = '{ $argument }' richiede un valore, che non è stato indicato
usage-invalid-value = valore '{ $value }' non valido per '{ $argument }'
usage-refused-value = valore '{ $value }' non valido per '{ $argument }': { $cause }
usage-unexpected-value = valore inatteso '{ $value }' per '{ $argument }'; non ne erano previsti altri
usage-repeated-argument = l'argomento '{ $argument }' non si può usare più volte
usage-conflict = '{ $argument }' non si può usare con { $arguments }
usage-invalid-utf8 = uno o più argomenti contengono UTF-8 non valido
usage-not-understood = impossibile interpretare gli argomenti
usage-at-least-one = deve essere un numero intero, da 1 in su
usage-tip-similar = suggerimento: forse intendevi { $names }?
usage-tip-as-value = suggerimento: per passare '{ $argument }' come valore, usa '-- { $argument }'
usage-try-help = Per altre informazioni, prova '--help'.
usage-expected-tag = deve essere un'etichetta, come 005, oppure LDR
