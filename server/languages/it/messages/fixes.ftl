fixes-change = Cambia in { $new }
fixes-remove-duplicate = Togli il duplicato
fixes-add-field = Aggiungi { $element }
fixes-remove-empty-subfield = Togli il sottocampo vuoto
fixes-add-subfield = Aggiungi ${ $code }
fixes-change-to-code = Cambia in { $new }: { $meaning }
fixes-swap-indicators = Scambia gli indicatori: { $new }
fixes-move-to-front = Sposta ${ $code } all'inizio
fixes-remove-subfield = Togli ${ $code }
fixes-change-subfield = Cambia in ${ $code }
fixes-put-in-subfield = Metti il testo in ${ $code }
fixes-add-space = Aggiungi lo spazio
fixes-keep-as-text = Conservalo come testo
fixes-make-comment = Trasforma la riga in un commento
fixes-unescape = Scrivi $ al posto di \$
fixes-escape-as-dollar = Scrivi {"{"}dollar{"}"} al posto di \$
fixes-keep-backslash = Conserva la barra rovesciata come testo
fixes-add-indicators = Aggiungi gli indicatori
fixes-add-delimiter = Aggiungi il $ mancante
fixes-declare-utf8 = Dichiara UTF-8
fixes-add-delimiter-before = Aggiungi il $ mancante prima di "{ $code }"
fixes-real-blanks = Usa veri spazi
fixes-label-change = { $code } in posizione { $position }
fixes-fill-label = Compila la guida: { $changes }
fixes-remove-mark = Togli il segno
fixes-write-in-script = Scrivi { $word } in lettere { $script ->
        [Cyrillic] cirilliche
        [Greek] greche
       *[Latin] latine
    }
fixes-restore-letter = Ripristina la lettera { $letter }, letta nel set di caratteri sbagliato
fixes-start-subfield = Inizia qui ${ $code }
fixes-dollar-sign = Scrivi {"{"}dollar{"}"} per il simbolo del dollaro
fixes-clear-invisible = Togli dal valore i caratteri invisibili
fixes-remove-invisible = Togli il carattere
fixes-windows-character = Cambia in { $meant }, come in Windows-1252
fixes-change-to-space = Cambia in uno spazio
fixes-change-to-hyphen = Cambia in un trattino
fixes-keep-control-field = Mantieni come campo locale senza sottocampi
fixes-remove-indentation = Togli gli spazi e le interruzioni di riga attorno al valore
fixes-non-sorting-marks = Cambia # e la tabulazione in segni di esclusione dall'ordinamento
fixes-write-characters = Scrivi i caratteri stessi
fixes-narrow-signs = Scrivili con caratteri normali
