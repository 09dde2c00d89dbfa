edit-step =
    { $step } : { $field_count ->
        [0] rien à modifier
        [one] 1 zone dans 1 notice
       *[other] { $field_count } zones dans { $record_count ->
            [one] 1 notice
           *[other] { $record_count } notices
        }
    }
edit-changed =
    { $count ->
        [0] Aucune notice n'a été modifiée.
        [one] 1 notice a été modifiée.
       *[other] { $count } notices ont été modifiées.
    }
edit-would-change =
    { $count ->
        [0] Aucune notice ne serait modifiée.
        [one] 1 notice serait modifiée.
       *[other] { $count } notices seraient modifiées.
    }
edit-would-change-some-shown = { $count } notices seraient modifiées ; les { $shown } premières sont affichées.
edit-adds-findings = Les modifications ajoutent ces signalements : { $rules }.
edit-linked-headings =
    { $count ->
        [one] D'autres notices sont liées à 1 notice dont le point d'accès autorisé ou l'identifiant change, et ces liens restent tels quels : { $records }.
       *[other] D'autres notices sont liées à { $count } notices dont le point d'accès autorisé ou l'identifiant change, et ces liens restent tels quels : { $records }.
    }
edit-refused =
    { $count ->
        [one] Rien n'est modifié, car une étape ne peut pas s'appliquer à 1 notice :
       *[other] Rien n'est modifié, car une étape ne peut pas s'appliquer à { $count } notices :
    }
edit-step-refused = { $step } : { $cause }
edit-refused-at-line = ligne { $line } ({ $record }) : { $cause }

edit-found =
    { $count ->
        [0] Aucune notice ne répond au test.
        [one] 1 notice répond au test.
       *[other] { $count } notices répondent au test.
    }
edit-found-some-listed = { $count } notices répondent au test ; les { $listed } premières sont listées.

edit-no-step = il n'y a aucune étape à appliquer
edit-needs-file = { $name } : edit a besoin d'un fichier qu'il puisse réécrire ; avec --diff, toute entrée convient
edit-needs-settings = rien n'est modifié, car un paramètre ou une surcouche est illisible, et les signalements pourraient être faux
edit-undecoded =
    { $count ->
        [one] rien n'est modifié, car { $count } notice ne peut pas être décodée et le fichier pourrait mêler deux jeux de caractères ; indiquez le bon avec --encoding. Il s'agit de { $cause }
       *[other] rien n'est modifié, car { $count } notices ne peuvent pas être décodées et le fichier pourrait mêler deux jeux de caractères ; indiquez le bon avec --encoding. La première est { $cause }
    }
edit-declared-sets = 100 $a doit indiquer le jeu de caractères de ce fichier ; `convert` en écrit une copie en UTF-8
edit-export-skipped = { $name } n'est pas du texte ; il n'est donc modifié que si vous le nommez
