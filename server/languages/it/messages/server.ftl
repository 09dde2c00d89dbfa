server-copied-file = { $name } ha le stesse registrazioni di questo file; è considerato una copia, perciò le sue registrazioni non sono duplicati di queste, e una ridenominazione fatta qui non lo modifica
server-link-to-replacement = Lega alla forma sostitutiva, { $heading } (registrazione { $identifier })
server-list-cut =
    { $shown_count ->
        [one] è mostrata { $shown_count } segnalazione su { $total_count }: prima gli errori, e quelle vicine al punto in cui ti trovi; aumenta max-diagnostics, o esegui `unimarc-lsp check` per vederle tutte
       *[other] sono mostrate { $shown_count } segnalazioni su { $total_count }: prima gli errori, e quelle vicine al punto in cui ti trovi; aumenta max-diagnostics, o esegui `unimarc-lsp check` per vederle tutte
    }
server-list-cut-by-editor =
    { $shown_count ->
        [one] è mostrata { $shown_count } segnalazione su { $total_count }: prima gli errori, e quelle vicine al punto in cui ti trovi; esegui `unimarc-lsp check` per vederle tutte
       *[other] sono mostrate { $shown_count } segnalazioni su { $total_count }: prima gli errori, e quelle vicine al punto in cui ti trovi; esegui `unimarc-lsp check` per vederle tutte
    }
server-rule-page-turn-off = Per disattivare questa regola, scrivi `{ $rule } = "off"` sotto `[rules]` in `unimarc.toml`.

server-fix-safe = Applica tutte le correzioni sicure in questo file
server-fix-safe-in-first = Applica tutte le correzioni sicure nelle prime { $count } registrazioni che ne hanno
server-fix-likely = Correggi tutte le segnalazioni con una correzione sicura o non sicura in questo file
server-fix-likely-in-first = Correggi tutte le segnalazioni con una correzione sicura o non sicura nelle prime { $count } registrazioni che ne hanno
server-fix-rule = Correggi tutte le segnalazioni { $rule } in questo file
server-fix-rule-in-first = Correggi tutte le segnalazioni { $rule } nelle prime { $count } registrazioni che ne hanno
server-accept-practice = Accetta come nostra prassi: { $statements }
server-turn-off-rule = Disattiva la regola { $rule } in { $file }

server-indexing = Indicizzazione delle registrazioni di autorità
server-internal-error = UNIMARC ha incontrato un errore interno, quindi potrebbero mancare alcune segnalazioni. Il tuo testo è intatto. Il log del server contiene i dettagli, utili ai manutentori.
server-habit = UNIMARC: { $remark } Se lo è, scegli su una di esse la correzione rapida "Accetta come nostra prassi".
server-rename-in-files = Rinomina la forma autorizzata e i suoi legami, in { $count } file
server-not-indexed = { $path } resta fuori dall'indice: { $cause }
server-editor-overrides = anche le impostazioni del tuo editor definiscono { $setting }, e alla prossima lettura prevarranno di nuovo su { $file }; togli lì questa impostazione

server-in-no-folder = questo testo non è in nessuna cartella; prima salvalo
server-unsaved-changes = { $path } ha modifiche non salvate; prima salvalo
server-unknown-command = { $command } non è un comando di questo server
server-tokens-by-range = il file è lungo; richiedine i token per intervallo
server-changes-files = Modifica { $files }.
server-changed-files = La modifica è fatta in { $files }.
server-exports-saved = { $count ->
        [one] L'esportazione { $files } non è aperta, ed è stata salvata.
       *[other] Le esportazioni { $files } non sono aperte, e sono state salvate.
    }
server-how-to-undo = Per annullarla in tutti questi file, usa { $command }.
server-undone-in-part = L'ultima fusione o ridenominazione è ora fatta solo in parte: resta in { $files }. Per annullarla ovunque, usa { $command }.
server-undo-by-action = l'azione "Annulla la fusione o la ridenominazione in tutti i file"
server-undo-action = Annulla la fusione o la ridenominazione in tutti i file
server-undone = La modifica è annullata in { $files }.
server-nothing-to-undo = Non c'è alcuna fusione o ridenominazione da annullare.
server-nothing-changed = Non viene modificato nulla: { $cause }
server-changed-since = una registrazione interessata in { $file } è stata modificata nel frattempo, o non c'è più
server-export-has-question = l'esportazione { $name } non è aperta, e non si può salvare senza una domanda ({ $question }); aprila, e riprova
server-exports-left = Le esportazioni non aperte non hanno potuto seguire, e restano come sono: { $cause }
server-none-applied = Non viene modificato nulla, perché l'editor non ha applicato nulla della fusione.
server-part-applied = È stata applicata solo una parte della fusione, perciò quella parte è stata annullata. Applica tutto, o niente.
server-not-taken-back = La fusione o la ridenominazione non è completa, e l'editor non ha voluto annullarla. Annullala tu, in ogni file che ha modificato.
server-links-outside = L'esportazione { $name } non viene modificata, benché { $count ->
        [one] { $count } sua registrazione sia legata
       *[other] { $count } sue registrazioni siano legate
    } a questa. Perché segua, elencala in unimarc.toml, alla chiave files di [links].
server-linked-in-part = In { $name }, { $count ->
        [one] { $count } registrazione è illeggibile, perciò i suoi legami non sono visti
       *[other] { $count } registrazioni sono illeggibili, perciò i loro legami non sono visti
    } ({ $cause }). Apri l'esportazione per scegliere come leggerla.
server-save-the-rest = Salva anche gli altri file, perché la modifica resti intera.
server-renamed-in-part = La ridenominazione è fatta solo in parte: il vecchio punto di accesso è ancora in { $files }. Per annullare il resto, usa { $command }.
