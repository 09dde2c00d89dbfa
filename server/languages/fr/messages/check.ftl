check-how-to-accept = { $habit } Si c'est le cas, choisissez « Accepter comme notre pratique » dans un éditeur, ou créez une surcouche avec `unimarc-lsp profile` et passez-la avec --schema.

check-habit = { $share } % des notices du fichier { $file } ont le même signalement, ce qui ressemble à une pratique locale : { $message }.

check-habit-in-text = { $share } % des notices de ce texte ont le même signalement, ce qui ressemble à une pratique locale : { $message }.

check-sampled-habit = environ { $share } % des notices du fichier { $file } ont le même signalement, ce qui ressemble à une pratique locale : { $message }.

check-sampled-habit-in-text = environ { $share } % des notices de ce texte ont le même signalement, ce qui ressemble à une pratique locale : { $message }.

check-cannot-read-again = { $file } : relecture impossible

check-no-temporary-file = impossible d'écrire un fichier temporaire

check-note = note

check-address-with-identifier = { $path } : notice { $record } (001 { $id })

check-address = { $path } : notice { $record }

check-see = voir { $address }

check-error = erreur

check-warning = avertissement

check-info = information

check-hint = suggestion

check-column-count = nombre

check-column-severity = gravité

check-column-rule = règle

check-column-tag = zone

check-column-first = premier cas

check-closing = { $record_count ->
        [one] { $record_count } notice vérifiée
       *[other] { $record_count } notices vérifiées
    } dans { $file_count ->
        [one] { $file_count } fichier
       *[other] { $file_count } fichiers
    } : { $findings }.

check-errors = { $count ->
        [one] { $count } erreur
       *[other] { $count } erreurs
    }

check-warnings = { $count ->
        [one] { $count } avertissement
       *[other] { $count } avertissements
    }

check-infos = { $count ->
        [one] { $count } information
       *[other] { $count } informations
    }

check-hints = { $count ->
        [one] { $count } suggestion
       *[other] { $count } suggestions
    }

check-koha = { $count ->
        [one] { $count } notice signalée semble
       *[other] { $count } notices signalées semblent
    } provenir de Koha ; --profile koha accepte sa pratique

check-fix-needs-file = { $file } : --fix a besoin d'un fichier qu'il puisse récrire

check-fix-needs-settings = { $file } : rien n'est corrigé, car un paramètre ou une surcouche est illisible, et votre pratique pourrait être prise pour une anomalie

check-only-checked = { $file } n'est pas corrigé, car c'est un export dans un dossier ; pour qu'il le soit, indiquez le fichier lui-même


check-fixed = { $count ->
        [one] { $count } signalement corrigé
       *[other] { $count } signalements corrigés
    } dans { $file }.

check-would-fix = { $count ->
        [one] { $count } signalement serait corrigé
       *[other] { $count } signalements seraient corrigés
    } dans { $file }.

check-unsafe-left = --unsafe-fixes corrigerait { $count ->
        [one] { $count } signalement
       *[other] { $count } signalements
    } dans { $file } ; examinez d'abord le résultat avec --diff --unsafe-fixes.

check-more-unsafe-left = --unsafe-fixes corrigerait { $count ->
        [one] { $count } signalement
       *[other] { $count } signalements
    } de plus dans { $file } ; examinez d'abord le résultat avec --diff --unsafe-fixes.
check-unread-left = { $count ->
        [one] { $count } notice reste telle quelle, car elle ne peut pas être lue en entier
       *[other] { $count } notices restent telles quelles, car elles ne peuvent pas être lues en entier ; la première
    } : { $cause }
