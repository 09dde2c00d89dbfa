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
server-habit = UNIMARC: { $remark } Se lo è, scegli su una di esse la correzione rapida "Accetta come nostra prassi".
server-rename-in-files = Rinomina la forma autorizzata e i suoi legami, in { $count } file
server-not-indexed = { $path } resta fuori dall'indice: { $cause }
server-editor-overrides = anche le impostazioni del tuo editor definiscono { $setting }, e alla prossima lettura prevarranno di nuovo su { $file }; togli lì questa impostazione

server-in-no-folder = questo testo non è in nessuna cartella; prima salvalo
server-unsaved-changes = { $path } ha modifiche non salvate; prima salvalo
server-unknown-command = { $command } non è un comando di questo server
server-tokens-by-range = il file è lungo; richiedine i token per intervallo
