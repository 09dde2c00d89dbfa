changes-original-kept = l'original de { $name } est conservé dans { $folder } ; `unimarc-lsp changes` montre tout ce qui a été fait depuis
changes-original-kept-editor = l'original de { $name } est conservé : vous pourrez à tout moment voir et exporter toutes vos modifications
changes-found-replaced = un autre programme a remplacé { $name } depuis que son original a été conservé ; les deux versions sont conservées, et il vous sera demandé à laquelle comparer
changes-replaced = un autre programme a remplacé { $name } depuis que son original a été conservé ({ $time }) ; on ne sait donc pas à quoi le comparer
changes-replaced-ways = { $question }. S'il s'agit d'un nouvel export, ajoutez --replaced-by new-export. S'il s'agit de votre travail, modifié dans un autre programme, ajoutez --replaced-by same-work
changes-since = Modifications depuis que l'original a été conservé ({ $time }).
changes-original-of = l'original du fichier { $name }
changes-never-changed = aucun original n'est conservé à côté de { $name } : ce programme n'a pas modifié le fichier, ou celui-ci a été copié ici sans le dossier caché .unimarc_originals
changes-none-kept = aucun original n'est conservé pour { $name }
changes-text-has-none = aucun original n'est conservé pour { $name }, qui est du texte ; comparez-le à un fichier antérieur avec `diff`, ou faites-en désormais son propre original avec --loaded
changes-marked-loaded = Les modifications de { $name } sont désormais comptées à partir du fichier tel qu'il est.
changes-restored = Le fichier { $name } est redevenu son original, tel qu'il a été conservé ({ $time }).
changes-set-aside = ce que le fichier { $name } contenait jusqu'ici est conservé sous le nom { $place }
changes-draft-waits = un éditeur a des modifications de { $name } qu'il n'a pas encore pu enregistrer, et qui ne sont pas comptées ; ouvrez-y le fichier, et enregistrez-le
changes-needs-file = { $name } : seul un fichier a un original
changes-other-form = l'original de { $name } est dans un autre format, et ne peut pas prendre sa place ; il se trouve sous le nom { $place }
changes-set-needs-format = { $name } ne peut avoir le jeu de caractères de l'export que dans le format de l'export
changes-original-damaged = l'original conservé { $name } a été modifié ou supprimé, et n'est donc pas utilisé ; marquez les modifications comme chargées pour compter à partir du fichier actuel
changes-cannot-keep = impossible de conserver l'original dans { $folder }
changes-bad-state = le fichier state.json de { $folder } est illisible ; pour continuer sans l'original conservé, déplacez ce dossier
changes-newer-state = il n'a pas été écrit par cette version du programme
changes-replaced-before = un autre programme avait déjà remplacé { $name } une fois, depuis qu'un original plus ancien a été conservé ({ $time }) ; dites aussi ce qu'était ce remplacement
changes-ahead-of-load = le fichier { $name } a été modifié depuis l'écriture de son dernier fichier à charger, et ce travail ne serait jamais chargé ; écrivez d'abord un nouveau fichier à charger
changes-target-has-work = le fichier { $name } contient votre travail sur { $export }, qui serait perdu ; choisissez un autre nom
changes-others-wait = { $count ->
        [one] l'export { $files } a aussi des modifications
       *[other] les exports { $files } ont aussi des modifications
    } qui ne sont dans aucun fichier à charger ; une fusion n'est entière que si tous ses fichiers sont chargés
changes-never-written = { $count ->
        [one] { $count } notice modifiée n'a jamais été écrite
       *[other] { $count } notices modifiées n'ont jamais été écrites
    } dans un fichier à charger ; l'original précédent reste conservé sous le nom { $place }
changes-former-kept = ce que vous aviez modifié avant le nouvel export n'est plus compté ; l'original précédent reste conservé sous le nom { $place }
