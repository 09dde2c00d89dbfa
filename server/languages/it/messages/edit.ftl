edit-step =
    { $step }: { $field_count ->
        [0] niente da modificare
        [one] 1 campo in 1 registrazione
       *[other] { $field_count } campi in { $record_count ->
            [one] 1 registrazione
           *[other] { $record_count } registrazioni
        }
    }
edit-changed =
    { $count ->
        [0] Nessuna registrazione è stata modificata.
        [one] 1 registrazione è stata modificata.
       *[other] { $count } registrazioni sono state modificate.
    }
edit-would-change =
    { $count ->
        [0] Nessuna registrazione verrebbe modificata.
        [one] 1 registrazione verrebbe modificata.
       *[other] { $count } registrazioni verrebbero modificate.
    }
edit-would-change-some-shown = { $count } registrazioni verrebbero modificate; sono mostrate le prime { $shown }.
edit-adds-findings = Le modifiche aggiungono queste segnalazioni: { $rules }.
edit-linked-headings =
    { $count ->
        [one] Altre registrazioni sono legate a 1 registrazione di cui cambia la forma autorizzata o l'identificativo, e quei legami restano come sono: { $records }.
       *[other] Altre registrazioni sono legate a { $count } registrazioni di cui cambia la forma autorizzata o l'identificativo, e quei legami restano come sono: { $records }.
    }
edit-refused =
    { $count ->
        [one] Non viene modificato nulla, perché un passo non si può applicare a 1 registrazione:
       *[other] Non viene modificato nulla, perché un passo non si può applicare a { $count } registrazioni:
    }
edit-step-refused = { $step }: { $cause }
edit-refused-at-line = riga { $line } ({ $record }): { $cause }

edit-found =
    { $count ->
        [0] Nessuna registrazione soddisfa la condizione.
        [one] 1 registrazione soddisfa la condizione.
       *[other] { $count } registrazioni soddisfano la condizione.
    }
edit-found-some-listed = { $count } registrazioni soddisfano la condizione; sono elencate le prime { $listed }.

edit-no-step = non c'è alcun passo da applicare
edit-needs-file = { $name }: a edit serve un file che possa riscrivere; con --diff va bene qualsiasi input
edit-needs-settings = non viene modificato nulla, perché un'impostazione o un overlay è illeggibile, e le segnalazioni potrebbero essere sbagliate
edit-undecoded =
    { $count ->
        [one] non viene modificato nulla, perché 1 registrazione non si può decodificare e il file potrebbe mescolare due set di caratteri; indica quello giusto con --encoding. Si tratta di { $cause }
       *[other] non viene modificato nulla, perché { $count } registrazioni non si possono decodificare e il file potrebbe mescolare due set di caratteri; indica quello giusto con --encoding. La prima è { $cause }
    }
edit-declared-sets = 100 $a deve indicare il set di caratteri di questo file; `convert` ne scrive una copia in UTF-8
edit-export-skipped = { $name } non è testo, perciò viene modificato solo se lo indichi per nome
