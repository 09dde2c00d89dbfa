fixes-change = Remplacer par { $new }

fixes-remove-duplicate = Supprimer le doublon

fixes-add-field = Ajouter { $element }

fixes-remove-empty-subfield = Supprimer la sous-zone vide

fixes-add-subfield = Ajouter ${ $code }

fixes-change-to-code = Remplacer par { $new } : { $meaning }

fixes-swap-indicators = Permuter les indicateurs en { $new }

fixes-move-to-front = Placer ${ $code } en tête

fixes-remove-subfield = Supprimer ${ $code }

fixes-change-subfield = Remplacer par ${ $code }

fixes-put-in-subfield = Mettre le texte en ${ $code }

fixes-add-space = Ajouter l'espace

fixes-keep-as-text = Le garder comme texte

fixes-make-comment = Mettre la ligne en commentaire

fixes-unescape = Écrire $ au lieu de \$

fixes-escape-as-dollar = Écrire {"{"}dollar{"}"} au lieu de \$

fixes-keep-backslash = Garder la barre oblique inverse comme texte

fixes-add-indicators = Ajouter les indicateurs

fixes-add-delimiter = Rétablir le $ perdu

fixes-declare-utf8 = Déclarer l'UTF-8

fixes-add-delimiter-before = Rétablir le $ perdu devant { $code }

fixes-real-blanks = Mettre de vrais blancs

fixes-label-change = { $code } en position { $position }

fixes-fill-label = Remplir le label : { $changes }

fixes-remove-mark = Supprimer la marque

fixes-write-in-script = Écrire { $word } en lettres { $script ->
        [Cyrillic] cyrilliques
        [Greek] grecques
       *[Latin] latines
    }

fixes-restore-letter = Rétablir la lettre { $letter }, lue dans le mauvais jeu de caractères

fixes-start-subfield = Ouvrir ${ $code } ici

fixes-dollar-sign = Écrire {"{"}dollar{"}"} pour le signe dollar

fixes-clear-invisible = Retirer de la valeur les caractères invisibles

fixes-remove-invisible = Supprimer ce caractère

fixes-windows-character = Remplacer par { $meant }, comme en Windows-1252

fixes-change-to-space = Remplacer par une espace

fixes-change-to-hyphen = Remplacer par un trait d'union
fixes-keep-control-field = Garder comme zone locale sans sous-zones
fixes-remove-indentation = Supprimer les espaces et sauts de ligne autour de la valeur
fixes-non-sorting-marks = Remplacer # et la tabulation par des marques de non-classement
fixes-write-characters = Écrire les caractères eux-mêmes
fixes-narrow-signs = Les écrire en caractères ordinaires
