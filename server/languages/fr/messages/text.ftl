text-lost-character = { $place } a perdu un caractère ; le fichier a été lu dans le mauvais jeu de caractères

text-unclosed-mark = dans { $place }, la marque de non-classement {"{"}NSB{"}"} n'est pas suivie de {"{"}NSE{"}"} ; complétez la paire ou supprimez la marque

text-unopened-mark = dans { $place }, la marque de non-classement {"{"}NSE{"}"} n'est pas précédée de {"{"}NSB{"}"} ; complétez la paire ou supprimez la marque

text-mixed-scripts = dans { $place }, le mot { $word } contient la lettre { $foreign ->
        [Cyrillic] cyrillique
        [Greek] grecque
       *[Latin] latine
    } { $letter } parmi des lettres { $script ->
        [Cyrillic] cyrilliques
        [Greek] grecques
       *[Latin] latines
    }, et échappe donc aux recherches ; saisissez-le en alphabet { $script ->
        [Cyrillic] cyrillique
        [Greek] grec
       *[Latin] latin
    }

text-doubled-dollar = dans { $place }, $$ est lu comme le signe dollar ; écrivez ${ $code } si une sous-zone commence ici

text-misdecoded = dans { $place }, { $written } est de l'UTF-8 qui a été lu en { $page } ; il faudrait { $original }

text-misdecoded-and-lost = dans { $place }, { $written } est de l'UTF-8 qui a été lu en { $page } ; des lettres sont perdues, ressaisissez ce texte

text-invisible = { $place } contient { $character } ({ $number }), qui ne se voit pas ; supprimez ce caractère

text-several-invisible = { $place } contient { $character } ({ $number }) et d'autres caractères qui ne se voient pas ; supprimez-les

text-character-break = une tabulation ou un saut de ligne

text-character-control = un caractère de commande

text-character-soft-hyphen = un trait d'union conditionnel

text-character-space = une espace de largeur nulle

text-character-joiner = un liant

text-character-direction = une marque de direction

text-character-byte-order = une marque d'ordre des octets
text-differs-in-form = la forme Unicode : lettres composées et décomposées
text-differs-in-direction-mark = une marque de direction ({ $number }), qui ne se voit pas
text-differs-in-unseen = un caractère de largeur nulle ({ $number }), qui ne se voit pas
text-differs-in-spaces = le nombre d'espaces
text-differs-in-sign = deux caractères pour un même signe, { $first } et { $second }
text-differs-in-script = des lettres de deux alphabets, { $first } et { $second }
text-differs-in-shape = le caractère { $sign }, qui ne change que le tracé des lettres
text-padded = { $place } a des espaces avant et après son texte ; supprimez-les
text-character-reference = { $written } dans { $place } est le code HTML de { $meant } ; écrivez le caractère lui-même
text-look-alike-delimiter = { $sign } dans { $place } n'a que l'apparence d'un délimiteur ; écrivez ${ $code } si une sous-zone commence ici
text-control-for-letter = { $place } contient un caractère de commande ({ $number }), qui ne se voit pas ; en { $page }, le texte est ici { $meant }
