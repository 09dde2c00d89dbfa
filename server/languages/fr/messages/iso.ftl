iso-cut-off = la notice est tronquée après { $count } de ses { $whole } octets
iso-no-terminator = { $count ->
        [one] cet octet isolé n'est pas un séparateur de notice (0x1D)
       *[other] ces { $count } octets ne se terminent pas par un séparateur de notice (0x1D)
    }
iso-no-directory = la notice n'a pas de label et de répertoire terminés par un séparateur de zone (0x1E)
iso-label-not-ascii = le label de notice contient des octets hors ASCII
iso-wrong-length = le label donne « { $stated } » pour longueur de la notice, mais celle-ci compte { $count ->
        [one] { $count } octet
       *[other] { $count } octets
    }
iso-wrong-base = le label donne « { $stated } » pour adresse de base, mais les données commencent à { $real }
iso-uneven-directory = le répertoire ne se divise pas en entrées de { $count } caractères
iso-bad-entry = l'entrée { $number } du répertoire (« { $entry } ») ne décrit pas une zone
iso-data-not-covered = le répertoire omet une partie des données, ou la cite deux fois
iso-record-too-long = la notice compte { $count } octets, mais l'ISO 2709 n'en admet que { $most }
iso-field-too-long = la zone { $tag } compte { $count } octets, mais l'ISO 2709 n'en admet que { $most }
iso-label-length = le label de notice compte { $count ->
        [one] { $count } octet
       *[other] { $count } octets
    } ; il en faut { $needed }
iso-counts-characters = les longueurs de la notice comptent des caractères et non des octets, comme après un passage à l'UTF-8
iso-field-length = la zone { $tag } a une longueur de { $count } au lieu de { $stated }
iso-fields-altered = du texte est peut-être perdu ou mêlé, car le répertoire donne d'autres longueurs ({ $fields }) ; comparez ces zones à leur source
iso-isis = c'est un export CDS/ISIS, avec des sauts de ligne dans les notices, # pour séparateur et ^ pour délimiteur

iso-isis-and-damage = c'est un export CDS/ISIS, avec des sauts de ligne dans les notices, # pour séparateur et ^ pour délimiteur ; de plus, { $cause }
iso-recoverable = { $cause } ; convert --recover permet de lire ces données
iso-recoverable-editor = { $cause } ; ces données peuvent être récupérées
