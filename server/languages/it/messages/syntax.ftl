syntax-marc21 = questa è una registrazione MARC 21, non una registrazione di autorità UNIMARC; non viene controllata
syntax-intermarc = questa è una registrazione INTERMARC, non una registrazione di autorità UNIMARC; non viene controllata
syntax-bibliographic = questa è una registrazione bibliografica, non una registrazione di autorità UNIMARC; non viene controllata
syntax-too-many-findings =
    { $count ->
        [one] questa registrazione ha più di { $count } segnalazione; le altre non sono mostrate
       *[other] questa registrazione ha più di { $count } segnalazioni; le altre non sono mostrate
    }
syntax-no-tag = questo campo non ha etichetta; un'etichetta è formata da tre cifre
syntax-invalid-tag = { $written } non è un'etichetta; un'etichetta è formata da tre cifre
syntax-no-code = un delimitatore nel campo { $tag } non ha il codice di sottocampo; aggiungilo, o scrivi {"{"}dollar{"}"} per un $
syntax-look-alike-code = il codice di sottocampo { $written } nel campo { $tag } somiglia soltanto alla lettera latina "{ $latin }"; scrivi la "{ $latin }" latina
syntax-code-or-text = { $written } nel campo { $tag } non è un codice di sottocampo; scrivi la lettera latina "{ $latin }", oppure il codice che è stato omesso prima
syntax-invalid-code = { $written } nel campo { $tag } non è un codice di sottocampo; un codice è una lettera latina o una cifra
syntax-plain-value = il campo { $tag } contiene un valore semplice, senza indicatori né sottocampi; scrivi {"{"}dollar{"}"} per un $
syntax-text-before-subfield = il campo { $tag } ha del testo prima dei sottocampi; fallo iniziare con un codice come $a
syntax-no-indicators = il campo { $tag } richiede due indicatori dopo l'etichetta; scrivi # per uno spazio
syntax-no-subfield = il campo { $tag } non ha sottocampi; scrivi due indicatori, poi un codice come $a
syntax-character-sets = { $tag } $a dichiara i set di caratteri { $declared }, ma la registrazione è in UTF-8, che ha il codice 50
syntax-long-field = il campo { $tag } è lungo { $count } byte; ISO 2709 ne ammette { $limit }
syntax-long-record = la registrazione è lunga { $count } byte; ISO 2709 ne ammette { $limit }
syntax-stray-fragment = questi campi non hanno guida, 001 né forma autorizzata; se appartengono alla registrazione precedente, togli la riga vuota
syntax-unseen-in-head = un carattere invisibile ({ $number }) si trova tra l'etichetta, gli indicatori e i codici di sottocampo; toglilo
syntax-wide-in-head = { $sign } ({ $number }) è un segno a larghezza piena; scrivi l'etichetta, gli indicatori e $ con caratteri normali
