archive-damaged = l'archive tar est tronquée ou endommagée
archive-without-records = cette archive tar ne contient aucun fichier de notices lisible ; décompressez-la pour voir son contenu
archive-mixed = dans cette archive tar, { $other } a un autre format ou un autre jeu de caractères que { $first } ; décompressez-la, et utilisez ses fichiers
archive-joined = les { $count } fichiers de cette archive sont lus comme un seul, avec leurs lignes et leurs notices numérotées à la suite : { $names }
archive-skipped = les fichiers de cette archive où aucune notice n'a été trouvée sont ignorés ({ $count }) : { $names }
