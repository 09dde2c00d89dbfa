convert-cannot-write = impossible d'écrire { $name }
convert-cannot-write-out = impossible d'écrire sur la sortie standard
convert-record = notice { $number }
convert-recovered = notice récupérée : { $cause }
convert-written-apart = zones écrites comme une notice à part : { $cause }
convert-refused = { $count ->
        [one] { $count } notice n'a pas pu être convertie
       *[other] { $count } notices n'ont pas pu être converties
    }
convert-refused-some-listed = { $count } notices n'ont pas pu être converties, dont { $listed } sont listées
convert-nothing-written = { $cause } ; rien n'a été écrit
convert-others-written = { $cause } ; la sortie ne contient que les autres
convert-stopped = rien n'a été écrit : { $questions }
convert-question = { $question } (pour continuer, ajoutez --accept { $kind })

convert-no-records = l'entrée ne contient aucune notice
convert-more-notes = { $count ->
        [one] { $count } autre note sur une notice est omise
       *[other] { $count } autres notes sur des notices sont omises
    }
convert-own-sets = les notices qui sortent de l'ASCII ont été lues dans leur propre jeu de caractères : { $sets }
convert-count-in-set = { $count } en { $set }
convert-comments-left-out = les commentaires sont omis, car seul --to text peut les conserver
convert-label-made-up = l'ISO 2709 exige un label de notice ; chaque notice qui n'en avait pas a donc reçu { $label }
convert-layout-corrected = un label de notice qui déclarait une autre structure indique maintenant la vraie : 22 en positions 10-11 et 450 en 20-22
convert-declared-unicode = 100 $a déclare maintenant l'UTF-8 dans les notices qui ont été transcodées
convert-declares-other-set = certaines notices sont écrites en UTF-8, mais leur 100 $a déclare un autre jeu de caractères ; check les signale, en texte et en ISO 2709, sous le code characterSetMismatch
convert-escapes-in-mrk = des caractères de commande ou des zones mal formées sont écrits avec des échappements comme {"{"}U+000A{"}"}, qu'unimarc-lsp sait relire mais que d'autres programmes prennent pour du texte
convert-controls-in-xml = le XML n'admet pas certains caractères de commande ; ils sont écrits sous une forme comme { $example }, qu'unimarc-lsp sait relire mais que d'autres programmes ignorent
convert-written-as-it-stands = ligne écrite telle quelle : { $cause }
convert-comments-left-out-editor = les commentaires sont omis, car seul le texte peut les conserver
convert-declares-other-set-editor = certaines notices sont écrites en UTF-8, mais leur 100 $a déclare un autre jeu de caractères
