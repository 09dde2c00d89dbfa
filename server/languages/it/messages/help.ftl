help-about = Server di linguaggio e strumento di controllo per registrazioni UNIMARC/Authorities
help-details = Senza un comando funziona da server di linguaggio, che viene avviato da un editor.
help-exit-status = Stato di uscita: 0 tutto bene, 1 trovati errori, 2 operazione non riuscita.
help-examples =
    { $count ->
        [one] Esempio:
       *[other] Esempi:
    }
help-stdio = Funziona da server di linguaggio, su standard input e output (predefinito)
help-client-process-id = Alcuni editor passano questo valore, e lo ripetono in `initialize`
help-language = La lingua dei nomi e dei messaggi; auto è quella del sistema in un terminale, altrimenti l'inglese
help-profile = L'agenzia di cui si applica la prassi [predefinito: auto, o come in unimarc.toml]
help-schema = Uno schema locale Avram da applicare in aggiunta; si può indicare più volte
help-encoding = Il set di caratteri dei dati in ingresso, come iso5426 o windows-1252
help-check-about = Controlla file e cartelle come un unico archivio
help-check-details = Il testo in qualsiasi notazione, ISO 2709, MARCXML, MarcXchange e MARC-in-JSON sono riconosciuti dal contenuto, anche se compressi con gzip.
help-check-paths = File, cartelle, oppure - per lo standard input
help-check-format = Come mostrare le segnalazioni
help-check-level = La gravità minima delle segnalazioni da mostrare
help-check-deny-warnings = Esce con 1 anche per gli avvisi
help-check-fix = Applica prima le correzioni sicure, nei file di testo e nelle esportazioni che indichi
help-check-diff = Mostra soltanto ciò che --fix cambierebbe, come diff unificato; esce con 1 se ci sono modifiche
help-check-unsafe-fixes = Con --fix o --diff: anche le correzioni non sicure, che possono essere sbagliate
help-convert-about = Converte le registrazioni in un altro formato, senza perdite
help-convert-details = Il formato dei dati in ingresso è riconosciuto dal contenuto: testo in qualsiasi notazione, ISO 2709, MARCXML, MarcXchange o MARC-in-JSON, anche compressi con gzip. Con --to, il risultato è in UTF-8. Una registrazione che non si può convertire esattamente viene segnalata, e in tal caso non si scrive alcun file.
help-convert-to = Il formato da scrivere
help-convert-like = Scrive nel formato e nel set di caratteri di questa esportazione, e conserva i byte delle registrazioni non modificate; --encoding e --recover si riferiscono allora all'esportazione
help-convert-path = Il file da leggere, oppure - per lo standard input
help-convert-output = Scrive in FILE invece che sullo standard output
help-convert-encoding = Il set di caratteri dei dati in ingresso, come utf-16, iso5426 o windows-1252
help-convert-recover = Legge le registrazioni ISO 2709 danneggiate in base ai terminatori, con una nota per ciascuna
help-convert-accept = Acconsente a qualcosa che altrimenti fermerebbe convert; si può indicare più volte
help-convert-if-unchanged = Si ferma se l'esportazione non ha più questa impronta, tratta da un rapporto precedente
help-convert-report = Riferisce tutto in un solo oggetto JSON sullo standard error, per editor e script
help-fmt-about = Riscrive il testo nella notazione normalizzata
help-fmt-details = I commenti, i fine riga, l'ordine dei campi e tutti i valori sono conservati, e una riga che non si può leggere resta com'è.
help-fmt-check = Non modifica nulla, ma elenca i file che cambierebbero ed esce con 1
help-fmt-paths = File di testo, cartelle di file .unimarc, oppure - per leggere dallo standard input e scrivere sullo standard output
help-explain-about = Descrive un campo, un sottocampo o una regola
help-explain-topic = Un'etichetta (LDR per la guida), un'etichetta con un codice di sottocampo, o il codice di una segnalazione
help-schema-about = Stampa le definizioni in vigore come JSON Avram
help-profile-about = Ricava la prassi di un'agenzia da un'esportazione affidabile e la stampa come schema locale Avram
help-profile-details = Sono accettati campi, sottocampi, indicatori, codici e lunghezze locali; non lo sono date e cifre di controllo errate, e simili. Leggi lo schema locale prima di farvi affidamento.
help-profile-paths = File o cartelle in qualsiasi formato, oppure - per lo standard input
help-profile-profile = Il profilo a cui lo schema locale andrà sovrapposto
help-profile-min-records = Tralascia ciò che compare in meno registrazioni di questo numero [predefinito: 1 sotto le 50 registrazioni; altrimenti 2, o una su 5.000 se è di più]
help-completions-about = Stampa uno script di completamento per una shell

help-value-auto = Decide il campo 001, 003 o 801 di ogni registrazione
help-value-ifla = Il formato, senza prassi locali
help-value-idref = IdRef e il Sudoc (ABES)
help-value-bnf = Bibliothèque nationale de France
help-value-koha = Il sistema di gestione bibliotecaria Koha; auto non lo sceglie mai

help-value-pretty = Con la riga di origine e il punto sottolineato
help-value-short = Una riga per segnalazione
help-value-json-lines = Un oggetto JSON per riga
help-value-summary = Conteggi per regola ed etichetta

help-value-text = La notazione .unimarc normalizzata
help-value-mrk = Il testo di MarcEdit
help-value-iso2709 = Il formato binario di scambio, spesso con estensione .mrc o .iso
help-value-marc-in-json = MARC-in-JSON: una registrazione per riga

help-value-encoding = Legge nel set di caratteri indicato anche dove sembra sbagliato
help-value-changed-on-disk = Sostituisce un file che ha un'altra impronta
help-value-character-set = Converte il file in UTF-8
help-value-envelope = Trasforma una risposta SRU o OAI-PMH in una semplice raccolta di registrazioni
help-value-layout = Trasforma un'esportazione CDS/ISIS in ISO 2709 standard
help-value-unread = Rinuncia a una parte del file che non è una registrazione leggibile
help-value-comments = Tralascia i commenti del testo
help-value-empty = Lascia il file senza registrazioni

help-placeholder-command = COMANDO
help-placeholder-options = OPZIONI
help-placeholder-path = PERCORSO
help-placeholder-file = FILE
help-placeholder-name = NOME
help-placeholder-format = FORMATO
help-placeholder-level = GRAVITÀ
help-placeholder-export = ESPORTAZIONE
help-placeholder-kind = TIPO
help-placeholder-fingerprint = IMPRONTA
help-placeholder-topic = VOCE
help-placeholder-language = LINGUA

help-duplicates-about = Elenca le registrazioni che sembrano descrivere la stessa entità
help-duplicates-details = Tutti i dati in ingresso formano un unico archivio. Ogni gruppo è accompagnato dai suoi motivi, e i più certi vengono prima. Lo stato di uscita è 0, che ce ne siano o no.
help-duplicates-format = Come mostrare i gruppi
help-value-groups-pretty = Ogni gruppo con le sue registrazioni e i motivi
help-value-groups-json = Un oggetto JSON per riga, per ogni gruppo
help-value-groups-csv = Una riga per registrazione, per un foglio di calcolo

help-merge-about = Fonde due registrazioni in file di testo e sposta i legami
help-merge-details = La registrazione conservata acquisisce come variante la forma autorizzata dell'altra, e i campi che le mancano. L'altra è contrassegnata come cancellata e mantiene ciò che non si è potuto spostare, che viene elencato. Indica tutti i file che possono avere legami con essa.
help-merge-keep = Lo 001 della registrazione da conservare
help-merge-drop = Lo 001 della registrazione da contrassegnare come cancellata
help-merge-diff = Mostra ciò che cambierebbe come diff unificato, senza scrivere nulla
help-merge-paths = File di qualsiasi formato, e cartelle di file .unimarc e .mrk
help-placeholder-id = ID

help-diff-about = Confronta due file in base allo 001, campo per campo
help-diff-details = I file possono essere in qualsiasi formato, con le registrazioni in qualsiasi ordine. Lo stato di uscita è 1 se sono diversi.
help-diff-old = Il file com'era, oppure - per lo standard input
help-diff-new = Il file com'è ora, oppure - per lo standard input
help-diff-format = Come mostrare le differenze
help-diff-changed = Scrive in questo file le registrazioni aggiunte e modificate, nel formato indicato dal suo nome
help-diff-old-encoding = Il set di caratteri del solo file vecchio
help-value-changes-pretty = Una riga per ogni registrazione, con i campi che differiscono
help-value-changes-json = Un oggetto JSON per registrazione
help-placeholder-old = VECCHIO
help-placeholder-new = NUOVO

help-value-csv = Una riga per segnalazione, per un foglio di calcolo
help-value-html = Un rapporto in un solo file, per il browser
help-accept = Acconsente a qualcosa che altrimenti impedirebbe di modificare un file; si può indicare più volte
help-diff-stamp = Con --changed: rinnova lo 005 di ogni registrazione, e contrassegna come corretta quella modificata
help-diff-ignore = Esclude dal confronto i campi con questa etichetta; si può indicare più volte
help-placeholder-tag = ETICHETTA
help-changes-about = Mostra tutto ciò che è stato fatto a un'esportazione da quando ne è stato conservato l'originale, e scrive il file da caricare
help-changes-details = Prima che un'esportazione sia modificata per la prima volta, da un comando o in un editor, il suo originale viene conservato accanto a essa in una cartella nascosta. Lo stato di uscita è 1 se qualche registrazione ne differisce.
help-changes-path = L'esportazione su cui hai lavorato
help-changes-output = Scrive in questo file le registrazioni aggiunte e modificate, con un nuovo 005, nel formato indicato dal suo nome
help-changes-keep-encoding = Con -o: scrive nel set di caratteri dell'esportazione, anziché in UTF-8
help-changes-loaded = Le modifiche sono state caricate: rende il file così com'è il nuovo originale
help-changes-restore = Ripristina l'originale
help-changes-replaced-by = Indica che cosa un altro programma ha messo al posto del file
help-value-new-export = Una nuova esportazione, che diventa l'originale
help-value-same-work = Il tuo lavoro, modificato altrove; l'originale conservato resta
help-fmt-unicode = Cambia solo la forma Unicode: composed (NFC) memorizza é come un carattere, decomposed (NFD) come due. Accetta anche un export
help-placeholder-form = FORMA
