saving-export-from-stdin = --like a besoin d'un fichier, et ne peut pas lire l'export sur l'entrée standard
saving-not-an-export = le fichier { $name } est du texte ou est vide, ce n'est pas un export ; indiquez le format à écrire avec --to
saving-read-only = cette forme ({ $shape }) est lue mais jamais écrite ; faites d'abord un fichier modifiable, avec convert --to { $format } et un nom qui se termine par .{ $extension }
saving-read-only-editor = cette forme ({ $shape }) est lue mais jamais écrite ; enregistrez ou exportez ses notices sous un nouveau nom qui se termine par .{ $extension } ({ $format })
saving-too-damaged = le fichier { $name } est trop endommagé pour recevoir ces notices ; écrivez-les dans un nouveau fichier avec --to
saving-record-too-long = la notice { $number } dépasse { $mebibytes } Mio
saving-still-unread = le fichier contient encore { $count ->
        [one] { $count } notice qui n'a pas pu être lue
       *[other] { $count } notices qui n'ont pas pu être lues
    }
saving-still-damaged = le fichier contient encore { $count ->
        [one] { $count } notice
       *[other] { $count } notices
    } que seul --recover permet de lire
saving-read-with = le fichier est désormais à lire avec { $flags }

saving-changed-on-disk = le fichier { $name } a été modifié sur le disque depuis sa lecture, et ces modifications seraient perdues
saving-loses-comments = les commentaires seraient omis, car seul le texte peut les conserver
saving-loses-all = toutes les notices seraient retirées du fichier
saving-loses-isis = l'export CDS/ISIS deviendrait de l'ISO 2709 standard
saving-loses-envelope = le XML deviendrait un simple ensemble de notices, sans ce qui les entoure, comme une réponse SRU ou OAI-PMH
saving-loses-unread = la partie du fichier qui n'a pas pu être lue serait perdue
saving-loses-between = un commentaire ou un autre texte situé entre deux notices serait perdu
saving-loses-xml-comment = un commentaire XML de la notice { $number } serait perdu
saving-loses-instruction = une instruction de traitement de la notice { $number } serait perdue
saving-loses-attribute = l'attribut { $attribute } de la notice { $number } serait perdu
saving-loses-key = la clé { $key } de la notice { $number } serait perdue
saving-loses-both = { $first }, et { $second }
saving-becomes-utf8 = le fichier passerait en UTF-8
saving-unsafe-in-set = les notices ne seraient pas relues de façon sûre dans le jeu de caractères du fichier ; tout le fichier passerait donc en UTF-8
saving-set-lacks = le jeu { $set } n'a pas le caractère { $character }, nécessaire à la notice { $number } ; tout le fichier passerait donc en UTF-8

saving-not-plain-text = { $name } : ce n'est pas du texte brut ; employez `convert --to text`
saving-no-longer-mrk = MarcEdit ne pourra plus lire { $name } ; `convert --to mrk` rétablit sa notation
saving-was-utf16 = { $name } était en UTF-16, et est maintenant en UTF-8
saving-keeps-set = { $name } conserve son jeu de caractères, { $set }
saving-set-unwritable = il est impossible d'écrire en { $set } ; convertissez le fichier en UTF-8 avec `convert --to text`, et corrigez le résultat
saving-set-cannot-hold = une fois modifiée, la notice de la ligne { $line } ne peut pas s'écrire en { $set } ; convertissez le fichier en UTF-8 avec `convert --to text`, et travaillez sur le résultat
saving-changed-meanwhile = rien n'a été écrit, car un autre programme a modifié { $name } entre-temps ; réessayez quand il aura terminé
saving-not-read-back = rien n'a été écrit dans { $name }, car le résultat ne se relirait pas comme les mêmes notices
saving-not-taken-back = { $name } a été modifié, et n'a pas pu être rétabli ({ $cause })
saving-removed = { $count ->
        [one] { $count } notice de l'export n'est pas dans le nouveau fichier : elle a été retirée, ou a reçu un autre 001
       *[other] { $count } notices de l'export ne sont pas dans le nouveau fichier : elles ont été retirées, ou ont reçu un autre 001
    }
saving-replaces-unread = { $count ->
        [one] la notice { $number } de l'export est illisible, et serait remplacée par la notice qui a son 001
       *[other] { $count } notices de l'export sont illisibles, à commencer par la notice { $number }, et seraient remplacées par les notices qui ont leur 001
    } ; si l'export a été lu avec --encoding ou --recover, indiquez-le ici aussi
saving-replaces-unread-editor = { $count ->
        [one] la notice { $number } de l'export est illisible, et serait remplacée par la notice qui a son 001
       *[other] { $count } notices de l'export sont illisibles, à commencer par la notice { $number }, et seraient remplacées par les notices qui ont leur 001
    }
saving-still-damaged-editor = le fichier contient encore { $count ->
        [one] { $count } notice endommagée
       *[other] { $count } notices endommagées
    }
saving-form-unread = { $count ->
        [one] { $count } notice ne peut pas être lue en entier, et garde sa forme Unicode
       *[other] { $count } notices ne peuvent pas être lues en entier, et gardent leur forme Unicode
    } : { $cause }
saving-form-legacy = { $name } : { $count ->
        [one] { $count } notice n'est pas stockée en Unicode, et reste telle quelle
       *[other] { $count } notices ne sont pas stockées en Unicode, et restent telles quelles
    } ; convertissez d'abord le fichier
