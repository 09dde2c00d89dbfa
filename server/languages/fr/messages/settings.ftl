settings-in-file = { $file } : { $cause }
settings-in-editor = paramètres de l'éditeur : { $cause }
settings-ignored = { $cause } ; ce paramètre est ignoré
settings-not-toml = { $cause } ; les paramètres par défaut s'appliquent
settings-overlay-not-used = { $file } : { $cause } ; cette surcouche n'est pas appliquée
settings-unknown = { $name } n'est pas un paramètre (il existe profile, language, schemas, max-diagnostics, semantic-tokens, keep-originals, log-level, [links] complete, files, [inlay-hints] subfield-names, coded-values et full, [agency] country, name, language et rules, [[checks]] ainsi que [rules])
settings-unknown-rule = { $name } n'est pas une règle
settings-misspelt-rule = { $name } n'est pas une règle (vouliez-vous dire { $guess } ?)
settings-expected-choice = { $name } doit valoir { $choices }, et non { $value }
settings-expected-switch = { $name } doit valoir true ou false, et non { $value }
settings-expected-files = { $name } doit être une liste de noms de fichiers, et non { $value }
settings-expected-number = { $name } doit être un nombre entier, et non { $value }
settings-expected-text = { $name } doit être un texte entre guillemets, et non { $value }
settings-expected-code =
    { $count ->
        [one] { $name } doit être un code de { $count } lettre, comme { $example }, et non { $value }
       *[other] { $name } doit être un code de { $count } lettres, comme { $example }, et non { $value }
    }

settings-file-left = le fichier { $file } est laissé tel quel : { $cause }
settings-unsaved = il contient des modifications non enregistrées ; enregistrez-le d'abord
settings-would-replace = cela remplacerait une partie de son contenu
settings-cannot-state = une surcouche ne peut pas exprimer cela
settings-rules-not-table = "rules" n'est pas une table
settings-schemas-not-list = "schemas" n'est pas une liste
settings-at-line = ligne { $line } : { $cause }

settings-checks-not-list = chacune de vos propres règles commence par une ligne [[checks]], entre doubles crochets ; celles-ci sont ignorées
settings-check-ignored = { $cause } ; cette règle est ignorée
settings-check-unknown-key = { $name } ne fait pas partie d'une règle (elle comprend name, when, message et severity)
settings-check-lacks = une règle sous [[checks]] doit avoir { $name }
settings-check-bad-name = { $name } ne peut pas nommer une règle ; n'employez que des lettres, des chiffres, - et _
settings-check-name-taken = une autre règle porte le nom { $name }
settings-check-across-records = une de vos propres règles ne peut pas demander un signalement qui dépend d'autres notices
settings-check-description = { $message } (Une de vos propres règles, dans unimarc.toml. Son test est : { $test })
