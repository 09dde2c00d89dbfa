changes-original-kept = l'originale di { $name } è conservato in { $folder }; `unimarc-lsp changes` mostra tutto ciò che è stato fatto da allora
changes-original-kept-editor = l'originale di { $name } è conservato: potrai vedere ed esportare tutte le tue modifiche in qualsiasi momento
changes-found-replaced = un altro programma ha sostituito { $name } dopo che ne è stato conservato l'originale; entrambe le versioni sono conservate, e ti verrà chiesto con quale confrontare
changes-replaced = un altro programma ha sostituito { $name } dopo che ne è stato conservato l'originale ({ $time }), perciò non si sa con che cosa confrontarlo
changes-replaced-ways = { $question }. Se è una nuova esportazione, aggiungi --replaced-by new-export. Se è il tuo lavoro, modificato in un altro programma, aggiungi --replaced-by same-work
changes-since = Modifiche da quando è stato conservato l'originale ({ $time }).
changes-original-of = l'originale di { $name }
changes-never-changed = accanto a { $name } non è conservato alcun originale: questo programma non ha modificato il file, oppure il file è stato copiato qui senza la cartella nascosta .unimarc_originals
changes-none-kept = per { $name } non è conservato alcun originale
changes-text-has-none = per { $name }, che è un testo, non è conservato alcun originale; confrontalo con un file precedente con `diff`, oppure rendilo d'ora in poi l'originale di sé stesso con --loaded
changes-marked-loaded = D'ora in poi le modifiche di { $name } si contano a partire dal file così com'è.
changes-restored = Il file { $name } è tornato al suo originale, così come è stato conservato ({ $time }).
changes-set-aside = ciò che { $name } conteneva finora è conservato come { $place }
changes-draft-waits = un editor ha modifiche di { $name } che non ha ancora potuto salvare, e che non sono contate; apri lì il file, e salvalo
changes-needs-file = { $name }: solo un file ha un originale
changes-other-form = l'originale di { $name } è in un altro formato, e non può prenderne il posto; si trova come { $place }
changes-set-needs-format = { $name } può avere il set di caratteri dell'esportazione solo nel formato dell'esportazione
changes-original-damaged = l'originale conservato { $name } è stato modificato o eliminato, perciò non viene usato; segna le modifiche come caricate per contare dal file com'è ora
changes-cannot-keep = impossibile conservare l'originale in { $folder }
changes-bad-state = il file state.json in { $folder } non è leggibile; per proseguire senza l'originale conservato, sposta altrove quella cartella
changes-newer-state = non è stato scritto da questa versione del programma
changes-replaced-before = un altro programma aveva già sostituito { $name } una volta, da quando è stato conservato un originale precedente ({ $time }); indica anche che cos'era quella sostituzione
changes-ahead-of-load = il file { $name } è stato modificato dopo la scrittura del suo ultimo file da caricare, e quel lavoro non verrebbe mai caricato; scrivi prima un nuovo file da caricare
changes-target-has-work = il file { $name } contiene il tuo lavoro su { $export }, che andrebbe perso; scegli un altro nome
changes-others-wait = { $count ->
        [one] anche l'esportazione { $files } ha
       *[other] anche le esportazioni { $files } hanno
    } modifiche che non sono in alcun file da caricare; una fusione è intera solo quando tutti i suoi file sono caricati
changes-never-written = { $count ->
        [one] { $count } registrazione modificata non è mai stata scritta
       *[other] { $count } registrazioni modificate non sono mai state scritte
    } in un file da caricare; l'originale precedente resta conservato come { $place }
changes-former-kept = ciò che avevi modificato prima della nuova esportazione non viene più contato; l'originale precedente resta conservato come { $place }
