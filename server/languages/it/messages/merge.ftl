merge-gained = La registrazione { $kept } acquisisce: { $tags }.
merge-links =
    { $count ->
        [0] Nessun legame deve passare dalla registrazione { $dropped } alla registrazione { $kept }.
        [one] 1 legame passa dalla registrazione { $dropped } alla registrazione { $kept }.
       *[other] { $count } legami passano dalla registrazione { $dropped } alla registrazione { $kept }.
    }
merge-old-names =
    { $count ->
        [one] 1 di essi riceve il nuovo numero ma conserva il nome; controllalo nella registrazione { $records }.
       *[other] { $count } di essi ricevono il nuovo numero ma conservano il nome; controllali in: { $records }.
    }
merge-stays-not-repeatable = Campi lasciati in { $dropped }, perché la registrazione conservata ne ha già uno e non ne sono ammessi altri: { $tags }.
merge-stays-alike = Campi lasciati in { $dropped }, perché la registrazione conservata ha lo stesso nome, legame o numero con altri dettagli: { $tags }.
merge-stays-between-them = Campi lasciati in { $dropped }, perché sono legami tra le due registrazioni: { $tags }.
merge-stays-paired = Campi lasciati in { $dropped }, perché il loro $6 li abbinerebbe a un altro campo o a nessuno: { $tags }.
merge-stays-faulty = Campi lasciati in { $dropped }, perché la registrazione conservata riceverebbe una segnalazione: { $tags }.
merge-stays-local = Campi lasciati in { $dropped }, perché sono locali o non definiti: { $tags }.
merge-stays-of-the-record = Campi lasciati in { $dropped }, perché riguardano quella stessa registrazione: { $tags }.

merge-note = Fusa nella registrazione { $kept }

merge-no-identifier = per essere fusa, una registrazione deve avere lo 001
merge-settings = non viene fuso nulla, perché non si è potuto leggere un'impostazione o uno schema locale, e qualche legame potrebbe sfuggire
merge-unreadable = la registrazione { $record } ha del testo che non si può leggere con certezza; prima correggilo
merge-deleted = la registrazione { $record } è già contrassegnata come cancellata
merge-no-heading = la registrazione { $record } non è una registrazione di autorità con una forma autorizzata
merge-same-identifier = entrambe le registrazioni hanno l'identificativo { $record }; per una fusione ne servono due diversi
merge-other-kind = le forme autorizzate riguardano tipi di entità diversi ({ $kept } e { $dropped })
merge-other-system = le due registrazioni appartengono a sistemi di soggettazione diversi (152 $b)
merge-short-label = la guida della registrazione { $record } è troppo corta per contrassegnarla come cancellata; prima correggila
merge-adds-error = la fusione aggiungerebbe un errore a una delle due registrazioni, perciò non viene modificato nulla
merge-shared-identifier = anche un'altra registrazione ha l'identificativo { $record }, perciò i legami possono riferirsi all'una o all'altra; prima risolvi il duplicato
merge-not-found = nessuna registrazione ha l'identificativo { $record } nel campo 001
merge-not-unique = { $count } registrazioni hanno l'identificativo { $record } (in { $files }), perciò i legami possono riferirsi a una qualsiasi di esse; prima risolvi il duplicato
merge-unread-folder = non viene fuso nulla, perché sfuggirebbero i legami nella cartella che non si è potuta leggere
merge-needs-file = { $name }: merge richiede un file che si possa riscrivere
merge-needs-text = { $name }: è un'esportazione, che merge modifica solo se indichi il file stesso

merge-links-in-copy =
    { $count ->
        [one] 1 legame in una copia del file resta com'è.
       *[other] { $count } legami in una copia del file restano come sono.
    }

merge-leftovers = Il numero { $dropped } compare ancora dove non è considerato un legame con quella registrazione; controllalo in: { $records }.
merge-displaced = Campi spostati da { $kept } a { $dropped }, senza il numero, perché sono legami tra le due registrazioni: { $tags }.
merge-koha = queste registrazioni sembrano provenire da Koha, e i legami in $9 di { $records } non verrebbero spostati; scegli il profilo koha
merge-into-reference = la registrazione { $record } è di rinvio o esplicativa, e non può prendere il posto di una registrazione di autorità
merge-export-skipped = { $name } è un'esportazione che non è stata indicata, perciò i suoi eventuali legami non vengono spostati; indica il file stesso per farli spostare
merge-note-languages = ita
merge-unread-record = non viene fuso nulla, perché una registrazione che può essere interessata non si può leggere per intero: { $cause }
merge-unread-left = { $count ->
        [one] { $count } registrazione non si può leggere per intero, perciò un suo legame può sfuggire
       *[other] { $count } registrazioni non si possono leggere per intero, perciò i loro legami possono sfuggire; la prima
    }: { $cause }
