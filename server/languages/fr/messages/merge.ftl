merge-gained = La notice { $kept } reçoit : { $tags }.
merge-links =
    { $count ->
        [0] Aucun lien n'est à reporter de la notice { $dropped } vers la notice { $kept }.
        [one] { $count } lien est reporté de la notice { $dropped } vers la notice { $kept }.
       *[other] { $count } liens sont reportés de la notice { $dropped } vers la notice { $kept }.
    }
merge-old-names = { $count ->
        [one] { $count } lien reçoit le nouveau numéro mais garde son nom ; examinez-le dans la notice { $records }.
       *[other] { $count } d'entre eux reçoivent le nouveau numéro mais gardent leur nom ; examinez-les dans : { $records }.
    }
merge-stays-not-repeatable = Ce qui reste dans { $dropped }, car la notice conservée en a déjà une occurrence et qu'une seule est admise : { $tags }.
merge-stays-alike = Ce qui reste dans { $dropped }, car la notice conservée a le même nom, lien ou numéro avec d'autres précisions : { $tags }.
merge-stays-between-them = Ce qui reste dans { $dropped }, en tant que liens entre les deux notices : { $tags }.
merge-stays-paired = Ce qui reste dans { $dropped }, car $6 l'apparierait à une autre zone, ou à aucune : { $tags }.
merge-stays-faulty = Ce qui reste dans { $dropped }, car la notice conservée recevrait un signalement : { $tags }.
merge-stays-local = Ce qui reste dans { $dropped }, en tant que zones locales ou non définies : { $tags }.
merge-stays-of-the-record = Ce qui reste dans { $dropped }, en tant que données propres à cette notice : { $tags }.

merge-note = Fusion avec la notice { $kept }

merge-no-identifier = une notice doit avoir une zone 001 pour être fusionnée
merge-settings = rien n'est fusionné, car un paramètre ou une surcouche est illisible, et des liens pourraient être oubliés
merge-unreadable = la notice { $record } contient du texte dont la lecture est incertaine ; corrigez-le d'abord
merge-deleted = la notice { $record } est déjà marquée comme supprimée
merge-no-heading = la notice { $record } n'est pas une notice d'autorité dotée d'un point d'accès autorisé
merge-same-identifier = les deux notices ont l'identifiant { $record } ; une fusion demande deux identifiants différents
merge-other-kind = les points d'accès autorisés désignent des types d'entité différents ({ $kept } et { $dropped })
merge-other-system = les deux notices relèvent de systèmes d'indexation matière différents (152 $b)
merge-short-label = le label de la notice { $record } est trop court pour la marquer comme supprimée ; corrigez-le d'abord
merge-adds-error = la fusion ajouterait une erreur à l'une des deux notices ; rien n'est donc modifié
merge-shared-identifier = une autre notice a aussi l'identifiant { $record }, si bien que ses liens peuvent viser l'une ou l'autre ; corrigez cela d'abord
merge-not-found = aucune notice n'a l'identifiant { $record } en 001
merge-not-unique = { $count } notices ont l'identifiant { $record } (dans { $files }), si bien que ses liens peuvent viser n'importe laquelle ; corrigez cela d'abord
merge-unread-folder = rien n'est fusionné, car les liens du dossier illisible seraient oubliés
merge-needs-file = { $name } : merge a besoin d'un fichier qu'il puisse récrire
merge-needs-text = { $name } : c'est un export, que merge ne modifie que si vous indiquez le fichier lui-même

merge-links-in-copy = { $count ->
        [one] { $count } lien situé dans une copie du fichier est laissé tel quel.
       *[other] { $count } liens situés dans une copie du fichier sont laissés tels quels.
    }

merge-leftovers = Le numéro { $dropped } figure encore là où il n'est pas tenu pour un lien vers cette notice ; examinez-le dans : { $records }.
merge-displaced = Ce qui passe de la notice { $kept } à la notice { $dropped }, sans le numéro, en tant que liens entre les deux notices : { $tags }.
merge-koha = ces notices semblent provenir de Koha, et les liens en $9 ne seraient pas reportés dans { $records } ; choisissez le profil koha
merge-into-reference = la notice { $record } est une notice de renvoi ou une notice explicative, et ne peut pas remplacer une notice d'autorité
merge-export-skipped = { $name } est un export qui n'a pas été nommé ; ses liens éventuels ne sont donc pas reportés. Nommez le fichier lui-même pour qu'ils le soient
merge-note-languages = fre fra
merge-unread-record = rien n'est fusionné, car une notice qui peut être concernée ne peut pas être lue en entier : { $cause }
merge-unread-left = { $count ->
        [one] { $count } notice ne peut pas être lue en entier ; un lien peut donc y passer inaperçu
       *[other] { $count } notices ne peuvent pas être lues en entier ; des liens peuvent donc y passer inaperçus ; la première
    } : { $cause }
