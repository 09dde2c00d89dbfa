flaw-unreadable-tag = ceci n'est pas une étiquette ; une étiquette compte trois chiffres
flaw-missing-separator = il manque une espace entre l'étiquette et les indicateurs
flaw-escaped-delimiter = le délimiteur est écrit \$, comme en Markdown ; écrivez $
flaw-doubtful-delimiter = \$ est lu comme un délimiteur ; écrivez {"{"}dollar{"}"} pour le signe dollar, ou $ pour un délimiteur
flaw-unknown-mnemonic = ce mnémonique est inconnu ou privé de sa lettre, et reste du texte ; saisissez le caractère lui-même, ou {"{"}lcub{"}"} pour une accolade
flaw-stray-text = cette ligne n'est pas une zone ; une zone commence par son étiquette, sa suite par $ et un commentaire par //

flaw-line-too-long = cette ligne dépasse { $mebibytes } Mio et n'est pas lue
flaw-record-too-long = cette notice dépasse { $mebibytes } Mio et n'est pas lue
flaw-block-too-long = cette notice dépasse { $mebibytes } Mio et n'est pas lue ; séparez les notices par une ligne vide
flaw-too-many-lines = cette notice dépasse { $count ->
        [one] { $count } ligne
       *[other] { $count } lignes
    } et n'est pas lue ; séparez les notices par une ligne vide

flaw-long-indicator = un indicateur est un seul caractère, et non { $text }
flaw-many-indicators = une zone a deux indicateurs, et non { $text }
flaw-long-code = un code de sous-zone est un seul caractère, et non { $text }
flaw-one-indicator = la zone { $tag } n'a que l'un des deux indicateurs ind1 et ind2
flaw-empty-record = la notice n'a ni label ni zone
