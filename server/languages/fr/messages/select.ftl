select-inputs-missing = rien n'est fait, car certains fichiers sont introuvables
select-over-input = { $name } est l'un des fichiers lus, et perdrait ses autres notices ; choisissez un autre nom
select-table-as-records = { $name } est un nom de fichier de notices ; donnez au tableau un nom qui finit par .csv
select-written =
    { $count ->
        [one] { $count } notice écrite dans { $name }.
       *[other] { $count } notices écrites dans { $name }.
    }
select-unread =
    { $count ->
        [one] { $count } notice n'a pas pu être lue en entier ; le résultat peut donc être faux pour elle : { $cause }
       *[other] { $count } notices n'ont pas pu être lues en entier ; le résultat peut donc être faux pour elles. La première est { $cause }
    }
