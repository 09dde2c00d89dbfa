help-about = Serveur de langage et vérificateur pour les notices d'autorité UNIMARC
help-details = Sans commande, c'est le serveur de langage, qu'un éditeur se charge de lancer.
help-exit-status = Code de sortie : 0 tout va bien, 1 des erreurs ont été trouvées, 2 le travail n'a pas pu être fait.
help-examples =
    { $count ->
        [one] Exemple :
       *[other] Exemples :
    }
help-stdio = Agir en serveur de langage, sur l'entrée et la sortie standard (par défaut)
help-client-process-id = Certains éditeurs passent cette option, et la même valeur dans `initialize`
help-language = La langue des libellés et des messages ; auto choisit celle du système dans un terminal, et sinon l'anglais
help-profile = L'agence dont la pratique s'applique [par défaut : auto, ou selon unimarc.toml]
help-schema = Une surcouche Avram à appliquer en plus ; peut être répétée
help-encoding = Le jeu de caractères de l'entrée, par exemple iso5426 ou windows-1252

help-check-about = Vérifier des fichiers et des dossiers comme un seul ensemble de notices
help-check-details = Le texte, quelle qu'en soit la notation, l'ISO 2709, le MARCXML, le MarcXchange et le MARC-in-JSON sont reconnus à leur contenu, même compressés par gzip.
help-check-paths = Des fichiers, des dossiers, ou - pour l'entrée standard
help-check-format = La présentation des signalements
help-check-level = La gravité minimale des signalements à afficher
help-check-deny-warnings = Sortir avec le code 1 pour les avertissements aussi
help-check-fix = Appliquer d'abord les corrections sûres, dans les fichiers texte et dans les exports que vous indiquez
help-check-diff = Afficher seulement ce que --fix changerait, en diff unifié ; sortir avec le code 1 s'il y a un changement
help-check-unsafe-fixes = Avec --fix ou --diff : inclure les corrections risquées, qui peuvent être fausses

help-convert-about = Convertir des notices dans un autre format, sans perte
help-convert-details = Le format de l'entrée est reconnu à son contenu : texte dans toute notation, ISO 2709, MARCXML, MarcXchange ou MARC-in-JSON, même compressés par gzip. Avec --to, la sortie est en UTF-8. Une notice qui ne peut pas être convertie à l'identique est signalée, et aucun fichier n'est alors écrit.
help-convert-to = Le format à écrire
help-convert-like = Écrire dans le format et le jeu de caractères de cet export, en conservant les octets des notices inchangées ; --encoding et --recover portent alors sur l'export
help-convert-path = Le fichier à lire, ou - pour l'entrée standard
help-convert-output = Écrire dans FICHIER plutôt que sur la sortie standard
help-convert-encoding = Le jeu de caractères de l'entrée, par exemple utf-16, iso5426 ou windows-1252
help-convert-recover = Lire les notices ISO 2709 endommagées d'après leurs séparateurs, avec une note pour chacune
help-convert-accept = Accepter ce qui, sinon, arrêterait convert ; peut être répétée
help-convert-if-unchanged = S'arrêter si l'export n'a plus cette empreinte, tirée d'un rapport précédent
help-convert-report = Rendre compte de tout en un seul objet JSON sur la sortie d'erreur, pour les éditeurs et les scripts

help-fmt-about = Récrire du texte dans la notation normalisée
help-fmt-details = Les commentaires, les fins de ligne, l'ordre des zones et toutes les valeurs sont conservés, et une ligne illisible est laissée telle quelle.
help-fmt-check = Ne rien modifier, mais lister les fichiers qui changeraient et sortir avec le code 1
help-fmt-paths = Des fichiers texte, des dossiers de fichiers .unimarc, ou - pour aller de l'entrée standard à la sortie standard

help-explain-about = Décrire une zone, une sous-zone ou une règle
help-explain-topic = Une étiquette (LDR pour le label de notice), une étiquette suivie d'un code de sous-zone, ou le code d'un signalement

help-schema-about = Afficher les définitions en vigueur, en JSON Avram

help-profile-about = Déduire la pratique d'une agence d'un export digne de confiance, et l'afficher sous forme de surcouche Avram
help-profile-details = Les zones, sous-zones, indicateurs, codes et longueurs propres à l'agence sont acceptés ; les dates fausses, les clés de contrôle erronées et les fautes de ce genre ne le sont pas. Relisez la surcouche avant de vous y fier.
help-profile-paths = Des fichiers ou des dossiers de tout format, ou - pour l'entrée standard
help-profile-profile = Le profil auquel la surcouche s'ajoutera
help-profile-min-records = Omettre ce qui figure dans moins de notices que ce nombre [par défaut : 1 en dessous de 50 notices ; sinon 2, ou une sur 5 000 si cela fait davantage]

help-completions-about = Afficher un script de complétion pour un interpréteur de commandes

help-value-auto = Selon la zone 001, 003 ou 801 de chaque notice
help-value-ifla = Le format seul
help-value-idref = IdRef et le Sudoc (Abes)
help-value-bnf = Bibliothèque nationale de France
help-value-koha = Le SIGB Koha ; auto ne le choisit jamais

help-value-pretty = Avec la ligne d'origine, soulignée
help-value-short = Une ligne par signalement
help-value-json-lines = Un objet JSON par ligne
help-value-summary = Des totaux par règle et par étiquette

help-value-text = La notation normalisée .unimarc
help-value-mrk = Le texte de MarcEdit
help-value-iso2709 = Le format d'échange binaire, souvent nommé .mrc ou .iso
help-value-marc-in-json = MARC-in-JSON : une notice par ligne

help-value-encoding = Lire dans le jeu de caractères indiqué même s'il semble erroné
help-value-changed-on-disk = Remplacer un fichier dont l'empreinte a changé
help-value-character-set = Convertir le fichier en UTF-8
help-value-envelope = Réduire une réponse SRU ou OAI-PMH à un simple ensemble de notices
help-value-layout = Convertir un export CDS/ISIS en ISO 2709 standard
help-value-unread = Perdre une partie du fichier qui n'est pas une notice lisible
help-value-comments = Omettre les commentaires du texte
help-value-empty = Ne laisser aucune notice dans le fichier

help-placeholder-command = COMMANDE
help-placeholder-options = OPTIONS
help-placeholder-path = CHEMIN
help-placeholder-file = FICHIER
help-placeholder-name = NOM
help-placeholder-format = FORMAT
help-placeholder-level = GRAVITÉ
help-placeholder-export = EXPORT
help-placeholder-kind = TYPE
help-placeholder-fingerprint = EMPREINTE
help-placeholder-topic = SUJET
help-placeholder-language = LANGUE

help-duplicates-about = Lister les notices qui semblent décrire la même entité
help-duplicates-details = Toutes les entrées forment un seul ensemble de notices. Chaque groupe est donné avec ses motifs, en commençant par le plus sûr. Le code de sortie est 0, qu'il y en ait ou non.
help-duplicates-format = La présentation des groupes
help-value-groups-pretty = Chaque groupe avec ses notices et ses motifs
help-value-groups-json = Un objet JSON par ligne, pour chaque groupe
help-value-groups-csv = Une ligne par notice, pour un tableur

help-merge-about = Fusionner deux notices de fichiers texte, et reporter les liens
help-merge-details = La notice conservée reçoit, en variante, le point d'accès autorisé de l'autre, ainsi que les zones qui lui manquent. L'autre est marquée comme supprimée et garde ce qui n'a pas pu être reporté, dont la liste est donnée. Indiquez tous les fichiers qui peuvent contenir un lien vers elle.
help-merge-keep = La zone 001 de la notice à conserver
help-merge-drop = La zone 001 de la notice à marquer comme supprimée
help-merge-diff = Afficher ce qui changerait, en diff unifié, sans rien écrire
help-merge-paths = Des fichiers de tout format, et des dossiers de fichiers .unimarc et .mrk
help-placeholder-id = IDENTIFIANT

help-diff-about = Comparer deux fichiers d'après la zone 001, zone par zone
help-diff-details = Les fichiers peuvent être de tout format, et leurs notices dans n'importe quel ordre. Le code de sortie est 1 s'ils diffèrent.
help-diff-old = Le fichier tel qu'il était, ou - pour l'entrée standard
help-diff-new = Le fichier tel qu'il est maintenant, ou - pour l'entrée standard
help-diff-format = La présentation des différences
help-diff-changed = Écrire les notices ajoutées et modifiées dans ce fichier, au format qu'indique son nom
help-diff-old-encoding = Le jeu de caractères de l'ancien fichier seulement
help-value-changes-pretty = Une ligne par notice, avec les zones qui diffèrent
help-value-changes-json = Un objet JSON par notice
help-placeholder-old = ANCIEN
help-placeholder-new = NOUVEAU

help-value-csv = Une ligne par signalement, pour un tableur
help-value-html = Un rapport en un seul fichier, pour un navigateur
help-accept = Accepter ce qui, sinon, empêcherait de modifier un fichier ; peut être répétée
help-diff-stamp = Avec --changed : renouveler la zone 005 de chaque notice, et marquer comme corrigée celle qui est modifiée
help-diff-ignore = Ne pas comparer les zones qui ont cette étiquette ; peut être répétée
help-placeholder-tag = ÉTIQUETTE
help-changes-about = Montrer tout ce qui a été fait à un export depuis que son original a été conservé, et écrire le fichier à charger
help-changes-details = Avant la première modification d'un export, par une commande ou dans un éditeur, son original est conservé à côté de lui dans un dossier caché. Le code de sortie est 1 si une notice en diffère.
help-changes-path = L'export sur lequel vous avez travaillé
help-changes-output = Écrire les notices ajoutées et modifiées dans ce fichier, avec une nouvelle zone 005, au format qu'indique son nom
help-changes-keep-encoding = Avec -o : écrire dans le jeu de caractères de l'export, et non en UTF-8
help-changes-loaded = Les modifications ont été chargées : faire du fichier tel qu'il est le nouvel original
help-changes-restore = Rétablir l'original
help-changes-replaced-by = Dire ce qu'un autre programme a mis à la place du fichier
help-value-new-export = Un nouvel export, qui devient l'original
help-value-same-work = Votre travail, modifié ailleurs ; l'original conservé reste
help-fmt-unicode = Ne changer que la forme Unicode : composed (NFC) stocke é en un caractère, decomposed (NFD) en deux. Accepte aussi un export
help-placeholder-form = FORME

help-select-about = Afficher, compter ou lister les notices qui répondent à un test
help-select-details = Un test nomme des emplacements, tels que 200 ou 200$a, et les combine avec not, and, or. Toutes les notices conviennent, même bibliographiques. Dans l'invite de commandes, mettez le test entre guillemets doubles.
help-where = Ne prendre que les notices qui répondent à ce test, par exemple "200 and not 810"
help-select-output = Écrire dans ce fichier, au format qu'indique son nom
help-select-count = N'afficher que le nombre de notices
help-select-columns = Afficher un tableau pour tableur, avec ces emplacements en colonnes, par exemple 001,200$a
help-stats-about = Compter les emplois de chaque zone, sous-zone ou valeur
help-stats-values = Compter les valeurs de cet emplacement, par exemple 801$b ou LDR/9
help-stats-format = Comment présenter les nombres
help-value-counts-pretty = Avec des noms et des barres
help-value-counts-csv = Un tableau pour tableur
help-value-counts-json = Un objet JSON par ligne
help-edit-about = Modifier des zones et des sous-zones dans de nombreuses notices à la fois
help-edit-details = Les étapes sont delete, add, set, replace, prepend, append, change, split, join et sort. Chaque fichier est modifié sur place, dans son propre format. Essayez d'abord --diff.
help-edit-paths = Des fichiers de tout format, et des dossiers, dont seuls les fichiers de texte sont pris
help-edit-step = Une étape, par exemple "delete 9--" ; peut être répété
help-edit-steps = Un fichier avec une étape par ligne
help-edit-diff = Montrer les modifications sans en faire aucune
help-placeholder-test = TEST
help-placeholder-step = ÉTAPE
help-placeholder-place = EMPLACEMENT
help-placeholder-places = EMPLACEMENTS
