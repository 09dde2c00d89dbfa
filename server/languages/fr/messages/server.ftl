server-copied-file = { $name } contient les mêmes notices que ce fichier ; il est tenu pour une copie : ses notices ne sont pas des doublons de celles-ci, et un renommage fait ici ne le modifie pas
server-link-to-replacement = Lier à la notice de remplacement, { $heading } (notice { $identifier })
server-list-cut = { $shown_count ->
        [one] { $shown_count } signalement sur { $total_count } est affiché
       *[other] { $shown_count } signalements sur { $total_count } sont affichés
    } : d'abord les erreurs, et ce qui est proche de votre position ; augmentez max-diagnostics, ou lancez `unimarc-lsp check` pour tout voir
server-list-cut-by-editor = { $shown_count ->
        [one] { $shown_count } signalement sur { $total_count } est affiché
       *[other] { $shown_count } signalements sur { $total_count } sont affichés
    } : d'abord les erreurs, et ce qui est proche de votre position ; lancez `unimarc-lsp check` pour tout voir
server-rule-page-turn-off = Pour désactiver cette règle, écrivez `{ $rule } = "off"` sous `[rules]` dans `unimarc.toml`.

server-fix-safe = Appliquer toutes les corrections sûres dans ce fichier
server-fix-safe-in-first = Appliquer toutes les corrections sûres dans les { $count } premières notices concernées
server-fix-likely = Corriger tous les signalements ayant une correction sûre ou risquée dans ce fichier
server-fix-likely-in-first = Corriger tous les signalements ayant une correction sûre ou risquée dans les { $count } premières notices concernées
server-fix-rule = Corriger tous les signalements { $rule } dans ce fichier
server-fix-rule-in-first = Corriger tous les signalements { $rule } dans les { $count } premières notices concernées
server-accept-practice = Accepter comme notre pratique : { $statements }
server-turn-off-rule = Désactiver la règle { $rule } dans { $file }

server-indexing = Indexation des notices d'autorité
server-habit = UNIMARC : { $remark } Si c'est le cas, choisissez la correction rapide « Accepter comme notre pratique » sur l'un de ces signalements.
server-rename-in-files = Renommer le point d'accès autorisé et ses liens, dans { $count ->
        [one] { $count } fichier
       *[other] { $count } fichiers
    }
server-not-indexed = le fichier { $path } n'est pas indexé : { $cause }
server-editor-overrides = les paramètres de votre éditeur définissent aussi { $setting }, et l'emporteront de nouveau sur { $file } à leur prochaine lecture ; retirez-en ce paramètre

server-in-no-folder = ce texte n'est dans aucun dossier ; enregistrez-le d'abord
server-unsaved-changes = le fichier { $path } contient des modifications non enregistrées ; enregistrez-le d'abord
server-unknown-command = { $command } n'est pas une commande de ce serveur
server-tokens-by-range = le fichier est long ; demandez ses jetons par plage
