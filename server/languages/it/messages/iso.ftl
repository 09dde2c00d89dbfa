iso-cut-off = la registrazione è troncata dopo { $count } dei suoi { $whole } byte
iso-no-terminator =
    { $count ->
        [one] questo frammento di { $count } byte non finisce con un terminatore di registrazione (0x1D)
       *[other] questi { $count } byte non finiscono con un terminatore di registrazione (0x1D)
    }
iso-no-directory = la registrazione non ha una guida e una directory chiuse da un terminatore di campo (0x1E)
iso-label-not-ascii = la guida contiene byte che non sono ASCII
iso-wrong-length = la guida dà "{ $stated }" come lunghezza della registrazione, che invece è di { $count } byte
iso-wrong-base = la guida dà "{ $stated }" come indirizzo di base, ma i dati iniziano alla posizione { $real }
iso-uneven-directory = la directory non si divide in voci di { $count } caratteri
iso-bad-entry = la voce { $number } della directory ("{ $entry }") non descrive un campo
iso-data-not-covered = la directory tralascia una parte dei dati, o la elenca due volte
iso-record-too-long = la registrazione è lunga { $count } byte, ma ISO 2709 può contarne solo { $most }
iso-field-too-long = il campo { $tag } è lungo { $count } byte, ma ISO 2709 può contarne solo { $most }
iso-label-length = la guida ha { $count } byte; deve averne { $needed }
iso-counts-characters = le lunghezze della registrazione contano i caratteri, non i byte, come dopo un passaggio a UTF-8
iso-field-length = il campo { $tag } ha { $count } byte invece di { $stated }
iso-fields-altered = del testo potrebbe essere perso o mescolato, perché la directory dà altre lunghezze ({ $fields }); confronta questi campi con la loro fonte
iso-isis = questa è un'esportazione CDS/ISIS, con interruzioni di riga dentro le registrazioni, # come terminatore e ^ come delimitatore

iso-isis-and-damage = questa è un'esportazione CDS/ISIS, con interruzioni di riga dentro le registrazioni, # come terminatore e ^ come delimitatore; inoltre { $cause }
iso-recoverable = { $cause }; si può leggere con convert --recover
iso-recoverable-editor = { $cause }; si può recuperare
