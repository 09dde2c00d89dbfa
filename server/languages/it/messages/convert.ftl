convert-cannot-write = impossibile scrivere { $name }
convert-cannot-write-out = impossibile scrivere sullo standard output
convert-record = registrazione { $number }
convert-recovered = recuperata: { $cause }
convert-written-apart = scritti come registrazione a sé: { $cause }
convert-refused =
    { $count ->
        [one] non è stato possibile convertire { $count } registrazione
       *[other] non è stato possibile convertire { $count } registrazioni
    }
convert-refused-some-listed = non è stato possibile convertire { $count } registrazioni, ne sono elencate { $listed }
convert-nothing-written = { $cause }; non è stato scritto nulla
convert-others-written = { $cause }; il risultato contiene solo le altre
convert-stopped = non è stato scritto nulla: { $questions }
convert-question = { $question } (per procedere, aggiungi --accept { $kind })

convert-no-records = i dati in ingresso non contengono registrazioni
convert-more-notes =
    { $count ->
        [one] è omessa { $count } altra nota su singole registrazioni
       *[other] sono omesse altre { $count } note su singole registrazioni
    }
convert-own-sets = le registrazioni con caratteri non ASCII sono state lette ciascuna nel proprio set di caratteri: { $sets }
convert-count-in-set = { $count } in { $set }
convert-comments-left-out = i commenti sono omessi, perché solo --to text può contenerli
convert-label-made-up = ISO 2709 richiede la guida, perciò ogni registrazione che ne era priva ha ricevuto { $label }
convert-layout-corrected = una guida che dichiarava un'altra struttura ha ora quella reale: 22 nelle posizioni 10-11 e 450 in 20-22
convert-declared-unicode = nelle registrazioni transcodificate, 100 $a dichiara ora UTF-8
convert-declares-other-set = alcune registrazioni sono scritte in UTF-8, ma il loro 100 $a dichiara un altro set di caratteri; check le segnala, nel testo e in ISO 2709, come characterSetMismatch
convert-escapes-in-mrk = alcuni caratteri di controllo o campi malformati sono scritti con sequenze come {"{"}U+000A{"}"}, che unimarc-lsp sa rileggere ma altri programmi prendono per testo
convert-controls-in-xml = XML non può contenere alcuni caratteri di controllo; sono scritti come { $example } e simili, che unimarc-lsp sa rileggere ma altri programmi saltano
convert-written-as-it-stands = riga scritta così com'è: { $cause }
convert-comments-left-out-editor = i commenti sono omessi, perché solo il testo può contenerli
convert-declares-other-set-editor = alcune registrazioni sono scritte in UTF-8, ma il loro 100 $a dichiara un altro set di caratteri
