rename-not-here = Le renommage s'applique à une valeur du point d'accès autorisé d'une notice (sa zone 2--).
rename-empty = Un point d'accès autorisé ne peut pas être vide.
rename-left = Le renommage a laissé { $count ->
        [one] { $count } lien inchangé
       *[other] { $count } liens inchangés
    } : { $reasons }.
rename-reasons = { $earlier } ; { $next }

rename-other-name = { $count } dont le nom diffère du point d'accès autorisé ({ $place })
rename-other-kind = { $count } pour un autre type d'entité ({ $place })
rename-other-script = { $count } dans une autre écriture ({ $place })
rename-other-system = { $count } vers un autre système, indiqué en $2 ({ $place })
rename-ambiguous = { $count } pouvant viser un doublon, c'est-à-dire une autre notice de même identifiant ou de même point d'accès ({ $place })
rename-other-form = { $count } dont le nom est dans une autre langue ou sous une autre forme ({ $place })
rename-copy = { $count } dans une copie de ce fichier ({ $place })
rename-place =
    { $count ->
        [one] { $file }, ligne { $line }
       *[other] le premier dans { $file }, ligne { $line }
    }
rename-new-subfield = Le renommage modifie une seule sous-zone, et ne peut pas ajouter ${ $code }. Tapez la nouvelle sous-zone dans le point d'accès, puis corrigez les liens périmés. Pour un signe dollar, écrivez {"{"}dollar{"}"}.
