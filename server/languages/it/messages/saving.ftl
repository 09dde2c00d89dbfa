saving-export-from-stdin = --like richiede un file, e non può prendere l'esportazione dallo standard input
saving-not-an-export = { $name } è un testo o un file vuoto, non un'esportazione; indica con --to il formato da scrivere
saving-read-only = questa forma ({ $shape }) viene letta ma mai scritta; crea prima un file modificabile, con convert --to { $format } e un nome che termina in .{ $extension }
saving-read-only-editor = questa forma ({ $shape }) viene letta ma mai scritta; salva o esporta le sue registrazioni con un nuovo nome che termina in .{ $extension } ({ $format })
saving-too-damaged = il file { $name } è troppo danneggiato per accogliere queste registrazioni; scrivile in un nuovo file con --to
saving-record-too-long = la registrazione { $number } supera { $mebibytes } MiB
saving-still-unread =
    { $count ->
        [one] il file contiene ancora { $count } registrazione che non è stato possibile leggere
       *[other] il file contiene ancora { $count } registrazioni che non è stato possibile leggere
    }
saving-still-damaged =
    { $count ->
        [one] il file contiene ancora { $count } registrazione leggibile solo con --recover
       *[other] il file contiene ancora { $count } registrazioni leggibili solo con --recover
    }
saving-read-with = d'ora in poi il file va letto con { $flags }

saving-changed-on-disk = il file { $name } è cambiato sul disco dopo la lettura, e quelle modifiche andrebbero perse
saving-loses-comments = i commenti verrebbero omessi, perché solo il testo può contenerli
saving-loses-all = tutte le registrazioni verrebbero tolte dal file
saving-loses-isis = l'esportazione CDS/ISIS diventerebbe ISO 2709 standard
saving-loses-envelope = l'XML diventerebbe una semplice raccolta di registrazioni, senza ciò che le racchiude, come una risposta SRU o OAI-PMH
saving-loses-unread = la parte del file che non si è potuta leggere andrebbe persa
saving-loses-between = andrebbe perso un commento o un altro testo tra due registrazioni
saving-loses-xml-comment = andrebbe perso un commento XML nella registrazione { $number }
saving-loses-instruction = andrebbe persa un'istruzione di elaborazione nella registrazione { $number }
saving-loses-attribute = andrebbe perso l'attributo { $attribute } nella registrazione { $number }
saving-loses-key = andrebbe persa la chiave { $key } nella registrazione { $number }
saving-loses-both = { $first }, e { $second }
saving-becomes-utf8 = il file passerebbe a UTF-8
saving-unsafe-in-set = le registrazioni non si potrebbero rileggere con sicurezza nel set di caratteri del file, perciò l'intero file passerebbe a UTF-8
saving-set-lacks = { $set } non ha il carattere { $character }, necessario alla registrazione { $number }, perciò l'intero file passerebbe a UTF-8

saving-not-plain-text = { $name }: non è testo semplice; usa `convert --to text`
saving-no-longer-mrk = MarcEdit ora non leggerà { $name }; `convert --to mrk` ne ripristina la notazione
saving-was-utf16 = { $name } era in UTF-16, e ora è in UTF-8
saving-keeps-set = { $name } conserva il suo set di caratteri, { $set }
saving-set-unwritable = non si può scrivere in { $set }; converti il file in UTF-8 con `convert --to text`, e correggi quello
saving-set-cannot-hold = { $set } non può rappresentare la registrazione alla riga { $line } una volta modificata; converti il file in UTF-8 con `convert --to text`, e lavora su quello
saving-changed-meanwhile = non è stato scritto nulla, perché nel frattempo un altro programma ha modificato { $name }; riprova quando avrà finito
saving-not-read-back = non è stato scritto nulla in { $name }, perché il risultato non verrebbe riletto come le stesse registrazioni
saving-not-taken-back = { $name } è stato modificato, e non è stato possibile ripristinarlo ({ $cause })
saving-removed = { $count ->
        [one] { $count } registrazione dell'esportazione non è nel nuovo file: è stata tolta, o ha ricevuto un altro 001
       *[other] { $count } registrazioni dell'esportazione non sono nel nuovo file: sono state tolte, o hanno ricevuto un altro 001
    }
saving-replaces-unread = { $count ->
        [one] la registrazione { $number } dell'esportazione è illeggibile, e verrebbe sostituita da quella con il suo 001
       *[other] { $count } registrazioni dell'esportazione sono illeggibili, a partire dalla registrazione { $number }, e verrebbero sostituite da quelle con il loro 001
    }; se l'esportazione è stata letta con --encoding o --recover, indicalo anche qui
saving-replaces-unread-editor = { $count ->
        [one] la registrazione { $number } dell'esportazione è illeggibile, e verrebbe sostituita da quella con il suo 001
       *[other] { $count } registrazioni dell'esportazione sono illeggibili, a partire dalla registrazione { $number }, e verrebbero sostituite da quelle con il loro 001
    }
saving-still-damaged-editor = il file contiene ancora { $count ->
        [one] { $count } registrazione danneggiata
       *[other] { $count } registrazioni danneggiate
    }
saving-form-unread = { $count ->
        [one] { $count } registrazione non si può leggere per intero, e mantiene la sua forma Unicode
       *[other] { $count } registrazioni non si possono leggere per intero, e mantengono la loro forma Unicode
    }: { $cause }
saving-form-legacy = { $name }: { $count ->
        [one] { $count } registrazione non è memorizzata in Unicode, e resta com'è
       *[other] { $count } registrazioni non sono memorizzate in Unicode, e restano come sono
    }; converti prima il file
