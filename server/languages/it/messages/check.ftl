check-how-to-accept = { $habit } Se lo è, scegli "Accetta come nostra prassi" in un editor, oppure crea uno schema locale con `unimarc-lsp profile` e passalo con --schema.
check-habit = molte registrazioni di { $file } ({ $share }%) hanno la stessa segnalazione, che sembra una prassi locale: { $message }.
check-habit-in-text = molte registrazioni di questo testo ({ $share }%) hanno la stessa segnalazione, che sembra una prassi locale: { $message }.
check-sampled-habit = molte registrazioni di { $file } ({ $share }% circa) hanno la stessa segnalazione, che sembra una prassi locale: { $message }.
check-sampled-habit-in-text = molte registrazioni di questo testo ({ $share }% circa) hanno la stessa segnalazione, che sembra una prassi locale: { $message }.
check-cannot-read-again = { $file }: impossibile rileggere il file
check-no-temporary-file = impossibile scrivere un file temporaneo
check-note = nota
check-address-with-identifier = { $path }: registrazione { $record } (001 { $id })
check-address = { $path }: registrazione { $record }
check-see = vedi { $address }
check-error = errore
check-warning = avviso
check-info = informazione
check-hint = suggerimento
check-column-count = numero
check-column-severity = gravità
check-column-rule = regola
check-column-tag = campo
check-column-first = primo caso
check-closing =
    { $record_count ->
        [one] Controllata { $record_count } registrazione in { $file_count } file: { $findings }.
       *[other] Controllate { $record_count } registrazioni in { $file_count } file: { $findings }.
    }
check-errors =
    { $count ->
        [one] { $count } errore
       *[other] { $count } errori
    }
check-warnings =
    { $count ->
        [one] { $count } avviso
       *[other] { $count } avvisi
    }
check-infos =
    { $count ->
        [one] { $count } informazione
       *[other] { $count } informazioni
    }
check-hints =
    { $count ->
        [one] { $count } suggerimento
       *[other] { $count } suggerimenti
    }
check-koha =
    { $count ->
        [one] { $count } registrazione con segnalazioni sembra prodotta da Koha; --profile koha ne accetta la prassi
       *[other] { $count } registrazioni con segnalazioni sembrano prodotte da Koha; --profile koha ne accetta la prassi
    }
check-fix-needs-file = { $file }: --fix richiede un file che si possa riscrivere
check-fix-needs-settings = { $file }: non viene corretto nulla, perché non si è potuto leggere un'impostazione o uno schema locale, e la tua prassi potrebbe essere scambiata per un errore
check-only-checked = { $file } non viene corretto, perché è un'esportazione in una cartella; per farlo correggere, indica il file stesso
check-fixed =
    { $count ->
        [one] Corretta { $count } segnalazione in { $file }.
       *[other] Corrette { $count } segnalazioni in { $file }.
    }
check-would-fix =
    { $count ->
        [one] Verrebbe corretta { $count } segnalazione in { $file }.
       *[other] Verrebbero corrette { $count } segnalazioni in { $file }.
    }
check-unsafe-left =
    { $count ->
        [one] --unsafe-fixes correggerebbe { $count } segnalazione in { $file }; guarda prima le modifiche con --diff --unsafe-fixes.
       *[other] --unsafe-fixes correggerebbe { $count } segnalazioni in { $file }; guarda prima le modifiche con --diff --unsafe-fixes.
    }
check-more-unsafe-left =
    { $count ->
        [one] --unsafe-fixes correggerebbe ancora { $count } segnalazione in { $file }; guarda prima le modifiche con --diff --unsafe-fixes.
       *[other] --unsafe-fixes correggerebbe altre { $count } segnalazioni in { $file }; guarda prima le modifiche con --diff --unsafe-fixes.
    }
check-unread-left = { $count ->
        [one] { $count } registrazione resta com'è, perché non si può leggere per intero
       *[other] { $count } registrazioni restano come sono, perché non si possono leggere per intero; la prima
    }: { $cause }
