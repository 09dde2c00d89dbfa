archive-damaged = l'archivio tar è troncato o danneggiato
archive-without-records = questo archivio tar non contiene nessun file di registrazioni leggibile; estrailo per vederne il contenuto
archive-mixed = in questo archivio tar, { $other } ha un formato o un set di caratteri diverso da { $first }; estrailo e usa i suoi file
archive-joined = i { $count } file di questo archivio sono letti come uno solo, con righe e registrazioni numerate di seguito: { $names }
archive-skipped = i file di questo archivio in cui non si trovano registrazioni vengono saltati ({ $count }): { $names }
