client-cannot-open = { $file } non si può aprire così com'è.
client-not-saved = Non è stato scritto nulla in { $file }.
client-not-mended = L'editor ha scritto del testo in { $file }, e non è stato possibile annullarlo.
client-original-not-moved = L'originale conservato non ha potuto seguire { $file }.
client-no-changes-made = Non è stato possibile ricavare o scrivere le modifiche di { $file }.
client-left-as-it-is = { $file } resta com'è.
client-save-question = Salvare { $file }?
client-this-text = questo testo
client-at = { $place }: { $cause }
client-line = riga { $line }
client-and-more = { $count ->
        [one] e { $count } altra
       *[other] e altre { $count }
    }
client-format-text = Testo UNIMARC
client-format-mrk = Testo MarcEdit
client-format-json-array = MARC-in-JSON, come unico array
client-unknown-format = il formato { $format } non esiste; i formati sono { $formats }
client-load-name = { $stem }-modifiche
client-read-as = Leggi come { $set }
client-read-anyway = Leggi comunque come { $set }
client-choose-set = Scegli il set di caratteri
client-which-set = Il set di caratteri dell'esportazione
client-recover = Recupera le registrazioni danneggiate
client-open-others = Apri solo le altre registrazioni
client-left-out = { $count ->
        [one] { $count } registrazione illeggibile non è mostrata; resta nel file quando salvi
       *[other] { $count } registrazioni illeggibili non sono mostrate; restano nel file quando salvi
    }
client-keeps-set = le registrazioni sono lette come { $sets }, e verranno salvate così
client-draft-question = Riprendere le modifiche non salvate di { $file }?
client-draft-waits = alcune tue modifiche non sono ancora in { $file }, perché non si potevano salvare così com'erano
client-draft-outdated = da allora il file { $file } è cambiato sul disco
client-draft-go-on = Riprendi le mie modifiche
client-draft-discard = Apri il file senza di esse
client-draft-put-away = il testo non salvato è conservato come { $place }
client-save-anyway = Salva comunque
client-renamed = il file { $old } è stato rinominato in { $name }
client-save-to = Salva in { $file }
client-gone = il file { $name } non c'è più; verrebbe ricreato da questo testo, in UTF-8
client-lacks-unread = le registrazioni che non si sono potute leggere non sono in questo testo, perciò mancherebbero in { $name }
client-cannot-pack = solo la copia di un file gzip, nello stesso formato, si può salvare con un nome che termina in .gz
client-cannot-archive = un archivio tar non viene mai scritto; scegli un nome che termina in .mrc o .xml
client-export-name = altri programmi prenderebbero { $name } per un'esportazione; dai al testo un nome che termina in .unimarc o .mrk
client-saved = { $count ->
        [one] { $count } registrazione è stata scritta
       *[other] { $count } registrazioni sono state scritte
    } in { $name }.
client-text-saved = Il testo è stato scritto in { $name }.
client-put-back = l'editor ha scritto nell'esportazione { $name } come se fosse un testo, rovinandola; il file è stato ripristinato com'era. Apri l'esportazione per modificarne le registrazioni
client-made-export = Il file { $name } è stato salvato come esportazione.
client-text-kept = Il tuo testo è in una nuova scheda.
client-text-outdated = il file { $name } è cambiato sul disco dopo la lettura di questo testo; prima riaprilo
client-save-first = salva prima { $name }
client-compared-with = Modifiche rispetto a { $name }.
client-nothing-to-load = Non viene scritto alcun file, perché nessuna registrazione è stata aggiunta o modificata.
client-load-set-question = In quale set di caratteri va scritto { $name }?
client-load-set-detail = L'esportazione è in { $set }. Scegli ciò che il tuo sistema di biblioteca si aspetta quando carica le registrazioni.
client-replaced-question = Che cosa contiene ora { $name }?
client-replaced-ways = Se è una nuova esportazione, le tue modifiche si contano da lì. Se è il tuo lavoro, modificato in un altro programma, si contano dall'originale conservato.
client-new-export = Una nuova esportazione
client-same-work = Il mio lavoro
client-loaded-question = Le modifiche di { $name } sono state caricate?
client-loaded-detail = Il file così com'è diventa l'originale, perciò il prossimo file di modifiche conterrà solo ciò che farai d'ora in poi.
client-loaded-choice = Segna come caricate
client-restore-question = Ripristinare l'originale di { $name }?
client-restore-detail = Tutto ciò che è stato fatto da quando è stato conservato l'originale ({ $time }) viene annullato. Una copia del file attuale viene conservata.
client-restore-choice = Ripristina
client-no-original = per { $name } non è conservato alcun originale, perché l'esportazione da cui viene questo testo è sparita o è stata sostituita; per vedere le tue modifiche, confrontalo con una copia di quell'esportazione
