irbis-how-read = le texte IRBIS n'a ni label de notice ni indicateurs : tous les indicateurs sont donc lus comme des blancs ; une zone numérotée au-delà de 999 est lue comme un commentaire
irbis-unended = la dernière notice ne se termine pas par ***** ; le fichier est peut-être tronqué
irbis-no-field = cette ligne n'est pas une zone de texte IRBIS, où une zone commence comme #200: et où ***** termine une notice
