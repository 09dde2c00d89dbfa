client-cannot-open = { $file } ne peut pas être ouvert tel quel.
client-not-saved = Rien n'a été écrit dans { $file }.
client-not-mended = L'éditeur a écrit du texte dans { $file }, et cela n'a pas pu être annulé.
client-original-not-moved = L'original conservé n'a pas pu suivre { $file }.
client-no-changes-made = Les modifications de { $file } n'ont pas pu être établies ou écrites.
client-left-as-it-is = { $file } reste tel quel.
client-save-question = Enregistrer { $file } ?
client-this-text = ce texte
client-at = { $place } : { $cause }
client-line = ligne { $line }
client-and-more = { $count ->
        [one] et { $count } autre
       *[other] et { $count } autres
    }
client-format-text = Texte UNIMARC
client-format-mrk = Texte MarcEdit
client-format-json-array = MARC-in-JSON, en un seul tableau
client-unknown-format = le format { $format } n'existe pas ; les formats sont { $formats }
client-load-name = { $stem }-modifications
client-read-as = Lire en { $set }
client-read-anyway = Lire quand même en { $set }
client-choose-set = Choisir le jeu de caractères
client-which-set = Le jeu de caractères de l'export
client-recover = Récupérer les notices endommagées
client-open-others = N'ouvrir que les autres notices
client-left-out = { $count ->
        [one] { $count } notice illisible n'est pas affichée ; elle reste dans le fichier quand vous enregistrez
       *[other] { $count } notices illisibles ne sont pas affichées ; elles restent dans le fichier quand vous enregistrez
    }
client-keeps-set = les notices sont lues en { $sets }, et seront enregistrées ainsi
client-draft-question = Reprendre les modifications non enregistrées de { $file } ?
client-draft-waits = certaines de vos modifications ne sont pas encore dans { $file }, car elles ne pouvaient pas être enregistrées telles quelles
client-draft-outdated = le fichier { $file } a été modifié sur le disque depuis
client-draft-go-on = Reprendre mes modifications
client-draft-discard = Ouvrir le fichier sans elles
client-draft-put-away = le texte non enregistré est conservé sous le nom { $place }
client-save-anyway = Enregistrer quand même
client-renamed = le fichier { $old } a été renommé en { $name }
client-save-to = Enregistrer dans { $file }
client-gone = le fichier { $name } n'est plus là ; il serait recréé à partir de ce texte, en UTF-8
client-lacks-unread = les notices qui n'ont pas pu être lues ne sont pas dans ce texte ; elles manqueraient donc à { $name }
client-cannot-pack = seule la copie d'un fichier gzip, dans le même format, peut être enregistrée sous un nom qui se termine par .gz
client-cannot-archive = une archive tar n'est jamais écrite ; choisissez un nom qui se termine par .mrc ou .xml
client-export-name = d'autres programmes prendraient { $name } pour un export ; donnez au texte un nom qui se termine par .unimarc ou .mrk
client-saved = { $count ->
        [one] { $count } notice a été écrite
       *[other] { $count } notices ont été écrites
    } dans { $name }.
client-text-saved = Le texte a été écrit dans { $name }.
client-put-back = l'éditeur a écrit dans l'export { $name } comme s'il s'agissait de texte, ce qui l'abîme ; le fichier a été rétabli tel qu'il était. Ouvrez l'export pour modifier ses notices
client-made-export = Le fichier { $name } a été enregistré comme export.
client-text-kept = Votre texte se trouve dans un nouvel onglet.
client-text-outdated = le fichier { $name } a été modifié sur le disque depuis la lecture de ce texte ; rouvrez-le d'abord
client-save-first = enregistrez d'abord { $name }
client-compared-with = Modifications depuis { $name }.
client-nothing-to-load = Aucun fichier n'est écrit, car aucune notice n'a été ajoutée ni modifiée.
client-load-set-question = Dans quel jeu de caractères écrire { $name } ?
client-load-set-detail = L'export est en { $set }. Choisissez ce que votre système de bibliothèque attend quand il charge des notices.
client-replaced-question = Que contient maintenant { $name } ?
client-replaced-ways = Si c'est un nouvel export, vos modifications sont comptées à partir de lui. Si c'est votre travail, modifié dans un autre programme, elles sont comptées à partir de l'original conservé.
client-new-export = Un nouvel export
client-same-work = Mon travail
client-loaded-question = Les modifications de { $name } ont-elles été chargées ?
client-loaded-detail = Le fichier tel qu'il est devient l'original ; le prochain fichier de modifications ne contiendra donc que ce que vous ferez désormais.
client-loaded-choice = Marquer comme chargées
client-restore-question = Rétablir l'original de { $name } ?
client-restore-detail = Tout ce qui a été fait depuis que l'original a été conservé ({ $time }) est annulé. Une copie du fichier actuel est conservée.
client-restore-choice = Rétablir
client-no-original = aucun original n'est conservé pour { $name }, car l'export d'où vient ce texte a disparu ou a été remplacé ; pour voir vos modifications, comparez-le avec une copie de cet export
