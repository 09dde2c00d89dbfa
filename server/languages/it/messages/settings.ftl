settings-in-file = { $file }: { $cause }
settings-in-editor = impostazioni dell'editor: { $cause }
settings-ignored = { $cause }; questa impostazione è ignorata
settings-not-toml = { $cause }; si usano le impostazioni predefinite
settings-overlay-not-used = { $file }: { $cause }; questo schema locale non viene usato
settings-unknown = { $name } non è un'impostazione (esistono profile, language, schemas, max-diagnostics, semantic-tokens, keep-originals, log-level, [links] complete, files, [inlay-hints] subfield-names, coded-values e full, [agency] country, name, language e rules, [[checks]] e [rules])
settings-unknown-rule = { $name } non è una regola
settings-misspelt-rule = { $name } non è una regola (forse intendevi { $guess }?)
settings-expected-choice = { $name } deve essere { $choices }, non { $value }
settings-expected-switch = { $name } deve essere true o false, non { $value }
settings-expected-files = { $name } deve essere una lista di nomi di file, non { $value }
settings-expected-number = { $name } deve essere un numero intero, non { $value }
settings-expected-text = { $name } deve essere un testo tra virgolette, non { $value }
settings-expected-code =
    { $count ->
        [one] { $name } deve essere un codice di { $count } lettera, come { $example }, non { $value }
       *[other] { $name } deve essere un codice di { $count } lettere, come { $example }, non { $value }
    }

settings-file-left = il file { $file } resta com'è: { $cause }
settings-unsaved = ha modifiche non salvate; prima salvalo
settings-would-replace = si sostituirebbe qualcosa che vi è già scritto
settings-cannot-state = uno schema locale non può esprimerlo
settings-rules-not-table = "rules" non è una tabella
settings-schemas-not-list = "schemas" non è una lista
settings-at-line = riga { $line }: { $cause }

settings-checks-not-list = ogni tua regola comincia con una riga [[checks]], tra doppie parentesi quadre; queste sono ignorate
settings-check-ignored = { $cause }; questa regola è ignorata
settings-check-unknown-key = { $name } non fa parte di una regola (che ha name, when, message e severity)
settings-check-lacks = una regola sotto [[checks]] deve avere { $name }
settings-check-bad-name = { $name } non può essere il nome di una regola; usa solo lettere, cifre, - e _
settings-check-name-taken = un'altra regola ha il nome { $name }
settings-check-across-records = una tua regola non può chiedere una segnalazione che dipende da altre registrazioni
settings-check-description = { $message } (Una tua regola, in unimarc.toml. La sua condizione è: { $test })
