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
server-internal-error = UNIMARC a rencontré une erreur interne ; il peut donc manquer des signalements. Votre texte est intact. Le journal du serveur donne les détails, utiles aux mainteneurs.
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
server-changes-files = Cela modifie { $files }.
server-changed-files = La modification est faite dans { $files }.
server-exports-saved = { $count ->
        [one] L'export { $files } n'est pas ouvert, et a été enregistré.
       *[other] Les exports { $files } ne sont pas ouverts, et ont été enregistrés.
    }
server-how-to-undo = Pour l'annuler dans tous ces fichiers, employez { $command }.
server-undone-in-part = La dernière fusion ou le dernier renommage n'est plus fait qu'en partie : la modification subsiste dans { $files }. Pour l'annuler partout, employez { $command }.
server-undo-by-action = l'action de code « Annuler la fusion ou le renommage dans tous les fichiers »
server-undo-action = Annuler la fusion ou le renommage dans tous les fichiers
server-undone = La modification est annulée dans { $files }.
server-nothing-to-undo = Il n'y a ni fusion ni renommage à annuler.
server-nothing-changed = Rien n'est modifié : { $cause }
server-changed-since = une notice concernée dans { $file } a été modifiée depuis, ou a disparu
server-export-has-question = l'export { $name } n'est pas ouvert, et ne peut pas être enregistré sans question ({ $question }) ; ouvrez-le, et réessayez
server-exports-left = Les exports qui ne sont pas ouverts n'ont pas pu suivre, et restent tels quels : { $cause }
server-none-applied = Rien n'est modifié, car l'éditeur n'a rien appliqué de la fusion.
server-part-applied = Seule une partie de la fusion a été appliquée ; elle a donc été annulée. Appliquez tout, ou rien.
server-not-taken-back = La fusion ou le renommage n'est pas complet, et l'éditeur n'a pas voulu l'annuler. Annulez-le vous-même, dans chaque fichier modifié.
server-links-outside = L'export { $name } n'est pas modifié, bien que { $count ->
        [one] { $count } de ses notices soit liée
       *[other] { $count } de ses notices soient liées
    } à cette notice. Pour qu'il suive, inscrivez-le dans unimarc.toml, à la clé files de [links].
server-linked-in-part = Dans { $name }, { $count ->
        [one] { $count } notice est illisible, et ses liens ne sont donc pas vus
       *[other] { $count } notices sont illisibles, et leurs liens ne sont donc pas vus
    } ({ $cause }). Ouvrez l'export pour choisir comment le lire.
server-save-the-rest = Enregistrez aussi les autres fichiers, pour que la modification reste entière.
server-renamed-in-part = Le renommage n'est fait qu'en partie : l'ancien point d'accès est encore dans { $files }. Pour annuler le reste, employez { $command }.
