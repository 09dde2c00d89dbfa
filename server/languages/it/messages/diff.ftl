diff-added = aggiunta { $record }
diff-changed = modificata { $record }
diff-removed = tolta { $record }
diff-unnumbered = registrazione { $number } (senza 001)

diff-counts = Registrazioni aggiunte: { $added_count }; modificate: { $changed_count }; tolte: { $removed_count }; invariate: { $unchanged_count }.
diff-written =
    { $count ->
        [0] { $name } non contiene registrazioni, perché nessuna è stata aggiunta o modificata.
        [one] 1 registrazione è stata scritta in { $name }.
       *[other] { $count } registrazioni sono state scritte in { $name }.
    }
diff-removed-not-written =
    { $count ->
        [one] la registrazione tolta non è in { $name }; per cancellarla con un caricamento, conservala con d nella posizione 5 della guida
       *[other] le { $count } registrazioni tolte non sono in { $name }; per cancellarle con un caricamento, conservale con d nella posizione 5 della guida
    }
diff-unsure =
    { $count ->
        [one] 1 differenza è in una registrazione con 001 mancante o non univoco, perciò la sua corrispondente non è certa
       *[other] { $count } differenze sono in registrazioni con 001 mancante o non univoco, perciò le loro corrispondenti non sono certe
    }

diff-two-pipes = solo uno dei due file può essere lo standard input
diff-over-input = il file { $name } è uno di quelli confrontati, e perderebbe le registrazioni non modificate; scegli un altro nome
diff-unknown-format = il nome { $name } non indica un formato; fallo terminare con una di queste estensioni: { $extensions }
diff-unstamped = { $count ->
        [one] { $count } registrazione modificata mantiene il suo 005, perciò un programma di caricamento può ignorarla
       *[other] { $count } registrazioni modificate mantengono il loro 005, perciò un programma di caricamento può ignorarle
    }; --stamp lo rinnova
diff-looks-the-same = (stesso aspetto; differenza: { $difference })
